# find_package(Vitrine) gives a target for each technique, such as Vitrine::ao. The manual's lifting.md lists them.

include(CMakeFindDependencyMacro)
find_dependency(Threads)

function(vitrine_find_library_dependencies)
    include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/FindDependency.cmake")
    set(missing_packages "")
    vitrine_dependency(fmt PACKAGE libfmt-dev HEADER fmt/format.h LIBRARY fmt)
    vitrine_dependency(glm PACKAGE libglm-dev HEADER glm/glm.hpp)
    set(Vitrine_MISSING_PACKAGES "${missing_packages}" PARENT_SCOPE)
    # Only some techniques need this. Without it, linking one of them names the missing target.
    vitrine_dependency(meshoptimizer PACKAGE libmeshoptimizer-dev HEADER meshoptimizer.h LIBRARY meshoptimizer)
endfunction()

vitrine_find_library_dependencies()
if(Vitrine_MISSING_PACKAGES)
    set(Vitrine_FOUND FALSE)
    set(Vitrine_NOT_FOUND_MESSAGE "It needs what Debian and Ubuntu package as: ${Vitrine_MISSING_PACKAGES}")
    return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/VitrineTargets.cmake")
foreach(component ${Vitrine_FIND_COMPONENTS})
    if(Vitrine_FIND_REQUIRED_${component} AND NOT TARGET Vitrine::${component})
        set(Vitrine_FOUND FALSE)
        set(Vitrine_NOT_FOUND_MESSAGE "It has no technique '${component}'")
    endif()
endforeach()
