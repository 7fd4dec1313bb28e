# All that the library needs.

include(FindDependency)
set(missing_packages "")

vitrine_dependency(fmt PACKAGE libfmt-dev HEADER fmt/format.h LIBRARY fmt)
vitrine_dependency(glm PACKAGE libglm-dev HEADER glm/glm.hpp)
vitrine_dependency(meshoptimizer PACKAGE libmeshoptimizer-dev HEADER meshoptimizer.h LIBRARY meshoptimizer)
find_package(Threads REQUIRED)

find_program(GLAD_PROGRAM glad)
if(NOT GLAD_PROGRAM)
    list(APPEND missing_packages python3-glad)
endif()

# --reproducible makes glad use the specification it ships with, so the build needs no network.
set(glad_dir "${PROJECT_BINARY_DIR}/glad")
add_custom_command(
    OUTPUT "${glad_dir}/src/gl.c" "${glad_dir}/include/glad/gl.h"
    COMMAND "${GLAD_PROGRAM}" --quiet --reproducible --api gl:core=4.5 --extensions GL_EXT_texture_filter_anisotropic
            --out-path "${glad_dir}" c
    COMMENT "Generating the OpenGL 4.5 loader"
    VERBATIM)
add_library(vitrine_glad STATIC "${glad_dir}/src/gl.c")
target_include_directories(vitrine_glad SYSTEM PUBLIC "$<BUILD_INTERFACE:${glad_dir}/include>")
set_target_properties(vitrine_glad PROPERTIES UNITY_BUILD OFF EXPORT_NAME glad)
add_library(Vitrine::glad ALIAS vitrine_glad)
