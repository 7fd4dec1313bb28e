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
    target_link_libraries(${target} PRIVATE vitrine_dep::glm vitrine_dep::fmt Threads::Threads)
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
            vitrine_grep(used "${folder}/${scene}" "^#include \"scenes/([^/]+)/")
            list(APPEND pending ${used})
        endif()
    endwhile()
    if("${chosen}" STREQUAL "")
        set(chosen ${all})
    endif()
    set(${result} ${chosen} PARENT_SCOPE)
endfunction()

# Sets <result> to the first group of <pattern> in each line of a folder's C++ files that matches it.
function(vitrine_grep result folder pattern)
    file(GLOB_RECURSE sources "${folder}/*.?pp")
    set(found "")
    foreach(source ${sources})
        file(STRINGS "${source}" lines REGEX "${pattern}")
        foreach(line IN LISTS lines)
            if(line MATCHES "${pattern}")
                list(APPEND found "${CMAKE_MATCH_1}")
            endif()
        endforeach()
    endforeach()
    list(REMOVE_DUPLICATES found)
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# Links a target to the techniques, the sets of content and the geometry layer, as far as a folder includes them.
function(vitrine_link_included target folder)
    vitrine_grep(used "${folder}" "^#include \"(techniques/[^/]+|content/[^/]+|geometry)/")
    list(TRANSFORM used REPLACE "/" "_")
    list(TRANSFORM used PREPEND vitrine_)
    list(REMOVE_ITEM used ${target})
    target_link_libraries(${target} PUBLIC ${used})
endfunction()

# Puts the released headers on the include path of a scene, or of its tests. One that still has the released name for
# what Scene::load returns may have all other names from a header that has not moved, so it is given them first.
function(vitrine_offer_released_names target scene_folder)
    target_link_libraries(${target} PRIVATE vitrine_compat)
    vitrine_grep(released "${scene_folder}" "(Staging) +[A-Za-z:]*load *[(]")
    if(released)
        target_compile_options(${target} PRIVATE "SHELL:-include \"${PROJECT_SOURCE_DIR}/src/compat/released_names.hpp\"")
    endif()
endfunction()
