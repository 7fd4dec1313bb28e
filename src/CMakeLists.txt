vitrine_precompiled(vitrine_headers ${VITRINE_COMMON_HEADERS})

foreach(layer core io measure gl render scene ui)
    vitrine_folder(vitrine_${layer} STATIC "${CMAKE_CURRENT_SOURCE_DIR}/${layer}" vitrine_headers)
    list(APPEND tested vitrine_${layer})
endforeach()

configure_file(core/build_info.hpp.in "${PROJECT_BINARY_DIR}/generated/core/build_info.hpp")

# The project root is on the path because C++ includes the uniform layouts in shaders/.
target_include_directories(vitrine_core PUBLIC . "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}/generated")
target_link_libraries(vitrine_core PUBLIC dep::glm dep::fmt Threads::Threads)
target_link_libraries(vitrine_io PUBLIC vitrine_core dep::json
                                 PRIVATE dep::stb dep::tinyexr dep::tinyobj dep::meshoptimizer dep::zlib
                                         $<TARGET_NAME_IF_EXISTS:dep::teem>)
if(NOT TARGET dep::teem)
    set_source_files_properties(io/nrrd_reader.cpp PROPERTIES HEADER_FILE_ONLY ON)
    target_compile_definitions(vitrine_io PRIVATE VITRINE_WITHOUT_NRRD)
endif()
target_link_libraries(vitrine_measure PUBLIC vitrine_io PRIVATE dep::embree)
target_link_libraries(vitrine_gl PUBLIC vitrine_measure glad PRIVATE dep::egl dep::glfw)
target_link_libraries(vitrine_render PUBLIC vitrine_gl)
target_link_libraries(vitrine_scene PUBLIC vitrine_render)
target_link_libraries(vitrine_ui PUBLIC vitrine_scene PRIVATE dep::imgui)

# Scenes register themselves, so their objects are linked whole: an archive would drop them as unreferenced.
add_library(vitrine_scenes INTERFACE)
vitrine_chosen_scenes(scenes)
foreach(scene ${scenes})
    vitrine_folder(vitrine_scene_${scene} OBJECT "${CMAKE_CURRENT_SOURCE_DIR}/scenes/${scene}" vitrine_headers)
    target_link_libraries(vitrine_scene_${scene} PUBLIC vitrine_scene)
    target_link_libraries(vitrine_scenes INTERFACE vitrine_scene_${scene} $<TARGET_OBJECTS:vitrine_scene_${scene}>)
    list(APPEND tested vitrine_scene_${scene})
endforeach()
set(VITRINE_TESTED_TARGETS ${tested} PARENT_SCOPE) # All but the command line, which tests run as a program.

vitrine_folder(vitrine_app OBJECT "${CMAKE_CURRENT_SOURCE_DIR}/app" vitrine_headers)
target_link_libraries(vitrine_app PUBLIC vitrine_ui PRIVATE dep::cli11)

add_executable(vitrine)
target_link_libraries(vitrine PRIVATE vitrine_app vitrine_scenes)
if(VITRINE_SANITIZE)
    target_sources(vitrine PRIVATE "${PROJECT_SOURCE_DIR}/cmake/keep_libraries.c")
    set_target_properties(vitrine PROPERTIES ENABLE_EXPORTS ON)
endif()
