# Finds every library on the system, and names the Debian or Ubuntu package of each one that is missing.

set(missing_packages "")

# vitrine_dependency(<name> PACKAGE <apt package> HEADER <file>... [SUFFIXES <dir>...] [LIBRARY <name>...]
#                    [IMPLEMENTATION <line>...] [OPTIONAL <what is lost without it>])
# defines the target dep::<name>. Several headers or libraries are alternatives. Some systems ship a single-header
# library as its header alone; the lines of IMPLEMENTATION then compile it.
function(vitrine_dependency name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "PACKAGE;OPTIONAL" "HEADER;SUFFIXES;LIBRARY;IMPLEMENTATION")
    find_path(${name}_INCLUDE_DIR NAMES ${arg_HEADER} PATH_SUFFIXES ${arg_SUFFIXES})
    if(arg_LIBRARY)
        find_library(${name}_LIBRARY NAMES ${arg_LIBRARY})
    endif()
    if(NOT ${name}_INCLUDE_DIR OR (arg_LIBRARY AND NOT ${name}_LIBRARY AND NOT arg_IMPLEMENTATION))
        if(arg_OPTIONAL)
            message(WARNING "${name} was not found (${arg_PACKAGE} on Debian or Ubuntu), so ${arg_OPTIONAL}.")
        else()
            set(missing_packages ${missing_packages} ${arg_PACKAGE} PARENT_SCOPE)
        endif()
        return()
    endif()
    add_library(dep::${name} INTERFACE IMPORTED)
    target_include_directories(dep::${name} INTERFACE "${${name}_INCLUDE_DIR}")
    if(${name}_LIBRARY)
        target_link_libraries(dep::${name} INTERFACE "${${name}_LIBRARY}")
    elseif(arg_IMPLEMENTATION)
        list(JOIN arg_IMPLEMENTATION "\n" text)
        file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/${name}.cpp" CONTENT "${text}\n")
        add_library(${name}_compiled STATIC "${PROJECT_BINARY_DIR}/generated/${name}.cpp")
        target_include_directories(${name}_compiled SYSTEM PRIVATE "${${name}_INCLUDE_DIR}")
        target_link_libraries(dep::${name} INTERFACE ${name}_compiled)
    endif()
endfunction()

# Sets the cache variable <result> to the first of the named files in the system's font folders.
function(vitrine_find_font result)
    foreach(name ${ARGN})
        foreach(folder ${INTER_FONT_DIR} /usr/share/fonts /usr/local/share/fonts "$ENV{HOME}/.local/share/fonts")
            if(NOT EXISTS "${${result}}")
                file(GLOB_RECURSE found "${folder}/${name}")
                list(POP_FRONT found file)
                set(${result} "${file}" CACHE FILEPATH "A TrueType or OpenType font" FORCE)
            endif()
        endforeach()
    endforeach()
endfunction()

vitrine_dependency(cli11 PACKAGE libcli11-dev HEADER CLI/CLI.hpp)
vitrine_dependency(egl PACKAGE libegl-dev HEADER EGL/egl.h LIBRARY EGL)
vitrine_dependency(embree PACKAGE libembree-dev HEADER embree4/rtcore.h embree3/rtcore.h LIBRARY embree4 embree3)
vitrine_dependency(fmt PACKAGE libfmt-dev HEADER fmt/format.h LIBRARY fmt)
vitrine_dependency(glfw PACKAGE libglfw3-dev HEADER GLFW/glfw3.h LIBRARY glfw glfw3)
vitrine_dependency(glm PACKAGE libglm-dev HEADER glm/glm.hpp)
vitrine_dependency(json PACKAGE nlohmann-json3-dev HEADER nlohmann/json.hpp)
vitrine_dependency(meshoptimizer PACKAGE libmeshoptimizer-dev HEADER meshoptimizer.h LIBRARY meshoptimizer)
vitrine_dependency(stb PACKAGE libstb-dev HEADER stb_image.h SUFFIXES stb LIBRARY stb
                   IMPLEMENTATION "#define STB_IMAGE_IMPLEMENTATION" "#include <stb_image.h>"
                                  "#define STB_RECT_PACK_IMPLEMENTATION" "#include <stb_rect_pack.h>"
                                  "#define STB_TRUETYPE_IMPLEMENTATION" "#include <stb_truetype.h>")
vitrine_dependency(teem PACKAGE libteem-dev HEADER teem/nrrd.h LIBRARY teem
                   OPTIONAL "NRRD volumes, the sample scan among them, cannot be read")
vitrine_dependency(tinyexr PACKAGE libtinyexr-dev HEADER tinyexr.h LIBRARY tinyexr
                   IMPLEMENTATION "#include <zlib.h>" "#define TINYEXR_USE_MINIZ 0" "#define TINYEXR_IMPLEMENTATION"
                                  "#include <tinyexr.h>")
vitrine_dependency(tinyobj PACKAGE libtinyobjloader-dev HEADER tiny_obj_loader.h LIBRARY tinyobjloader
                   IMPLEMENTATION "#define TINYOBJLOADER_IMPLEMENTATION" "#include <tiny_obj_loader.h>")
vitrine_dependency(zlib PACKAGE zlib1g-dev HEADER zlib.h LIBRARY z)
find_package(Threads REQUIRED)

set(VITRINE_IMGUI_SOURCES "" CACHE PATH "Dear ImGui's sources, where the system has no library with its back ends")
if(VITRINE_IMGUI_SOURCES)
    set(files imgui imgui_draw imgui_tables imgui_widgets backends/imgui_impl_glfw backends/imgui_impl_opengl3)
    list(TRANSFORM files REPLACE ".+" "${VITRINE_IMGUI_SOURCES}/\\0.cpp")
    add_library(imgui_compiled STATIC ${files})
    target_include_directories(imgui_compiled SYSTEM PUBLIC "${VITRINE_IMGUI_SOURCES}")
    target_link_libraries(imgui_compiled PRIVATE dep::glfw)
    set_target_properties(imgui_compiled PROPERTIES UNITY_BUILD OFF)
    add_library(dep::imgui INTERFACE IMPORTED)
    target_link_libraries(dep::imgui INTERFACE imgui_compiled)
else()
    vitrine_dependency(imgui PACKAGE libimgui-dev HEADER imgui.h SUFFIXES imgui LIBRARY imgui)
endif()

find_program(GLAD_PROGRAM glad)
if(NOT GLAD_PROGRAM)
    list(APPEND missing_packages python3-glad)
endif()

vitrine_find_font(VITRINE_FONT Inter-Regular.otf Inter-Regular.ttf InterVariable.ttf Inter.ttc)
vitrine_find_font(VITRINE_BOLD_FONT Inter-SemiBold.otf Inter-SemiBold.ttf)
if(NOT VITRINE_BOLD_FONT)
    set(VITRINE_BOLD_FONT "${VITRINE_FONT}")
endif()
if(NOT VITRINE_FONT)
    list(APPEND missing_packages fonts-inter)
endif()

if(VITRINE_TESTS)
    find_package(Catch2 QUIET)
    if(NOT Catch2_FOUND)
        list(APPEND missing_packages catch2)
    endif()
endif()

if(missing_packages)
    list(JOIN missing_packages " " package_names)
    message(FATAL_ERROR "Missing dependencies. On Debian or Ubuntu:\n  sudo apt-get install ${package_names}")
endif()

target_link_libraries(dep::imgui INTERFACE dep::stb dep::glfw ${CMAKE_DL_LIBS})
target_link_libraries(dep::tinyexr INTERFACE dep::zlib)
target_compile_definitions(dep::glfw INTERFACE GLFW_INCLUDE_NONE)
target_compile_definitions(dep::zlib INTERFACE ZLIB_CONST)

# --reproducible makes glad use the specification it ships with, so the build needs no network.
set(glad_dir "${PROJECT_BINARY_DIR}/glad")
add_custom_command(
    OUTPUT "${glad_dir}/src/gl.c" "${glad_dir}/include/glad/gl.h"
    COMMAND "${GLAD_PROGRAM}" --quiet --reproducible --api gl:core=4.5 --extensions GL_EXT_texture_filter_anisotropic
            --out-path "${glad_dir}" c
    COMMENT "Generating the OpenGL 4.5 loader"
    VERBATIM)
add_library(glad STATIC "${glad_dir}/src/gl.c")
target_include_directories(glad SYSTEM PUBLIC "${glad_dir}/include")
set_target_properties(glad PROPERTIES UNITY_BUILD OFF)
