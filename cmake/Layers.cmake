# One folder, one target. Sources are globbed, so adding a file or a scene edits no list.

# vitrine_folder(<target> <STATIC|OBJECT> <folder> <precompiled header target>)
function(vitrine_folder target type folder precompiled)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    add_library(${target} ${type} ${sources})
    target_compile_options(${target} PRIVATE ${VITRINE_WARNINGS})
    target_precompile_headers(${target} REUSE_FROM ${precompiled})
endfunction()

# vitrine_precompiled(<target> <header>...) compiles headers once, for vitrine_folder to reuse.
function(vitrine_precompiled target)
    set(source "${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp")
    file(CONFIGURE OUTPUT "${source}" CONTENT "")
    add_library(${target} OBJECT "${source}")
    target_precompile_headers(${target} PRIVATE ${ARGN})
    target_link_libraries(${target} PRIVATE dep::glm dep::fmt Threads::Threads)
    set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
endfunction()

# Sets <result> to the names of the folders directly inside <parent> that hold sources.
function(vitrine_subfolders result parent)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${parent}" "${parent}/*.cpp")
    list(FILTER sources INCLUDE REGEX "/")
    list(TRANSFORM sources REPLACE "/.*" "")
    list(REMOVE_DUPLICATES sources)
    set(${result} ${sources} PARENT_SCOPE)
endfunction()

set(VITRINE_COMMON_HEADERS
    <algorithm> <array> <chrono> <filesystem> <functional> <map> <memory> <optional> <span> <string> <variant>
    <vector> <fmt/format.h> <glm/glm.hpp> <glm/gtc/constants.hpp> <glm/gtc/matrix_transform.hpp>)

# Sets <result> to the scenes to build: those of VITRINE_SCENES and any that they include, or else all.
function(vitrine_chosen_scenes result)
    set(folder "${PROJECT_SOURCE_DIR}/src/scenes")
    vitrine_subfolders(all "${folder}")
    set(pending ${VITRINE_SCENES})
    set(chosen "")
    while(NOT "${pending}" STREQUAL "")
        list(POP_FRONT pending scene)
        if(NOT scene IN_LIST all)
            list(JOIN all ", " names)
            message(FATAL_ERROR "VITRINE_SCENES names '${scene}', which is no scene. There are: ${names}")
        elseif(NOT scene IN_LIST chosen)
            list(APPEND chosen ${scene})
            file(GLOB_RECURSE sources "${folder}/${scene}/*.?pp")
            foreach(source ${sources})
                file(STRINGS "${source}" used REGEX "^#include \"scenes/")
                list(TRANSFORM used REPLACE "^#include \"scenes/([^/]+)/.*" "\\1")
                list(APPEND pending ${used})
            endforeach()
        endif()
    endwhile()
    if("${chosen}" STREQUAL "")
        set(chosen ${all})
    endif()
    set(${result} ${chosen} PARENT_SCOPE)
endfunction()
