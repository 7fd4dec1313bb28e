vitrine_precompiled(vitrine_headers ${VITRINE_COMMON_HEADERS})

# vitrine_layer(<folder>) defines vitrine_<folder>, with _ for /, and links it to the techniques and content that it uses.
macro(vitrine_layer folder)
    string(REPLACE "/" "_" target "vitrine_${folder}")
    vitrine_folder(${target} STATIC "${CMAKE_CURRENT_SOURCE_DIR}/${folder}" vitrine_headers)
    if(NOT "${folder}" STREQUAL "gpu") # It only reads geometry's types, so most techniques need no meshoptimizer.
        vitrine_link_included(${target} "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    endif()
    list(APPEND layers ${target})
endmacro()

# ---- The library ----

vitrine_subfolders(techniques "${CMAKE_CURRENT_SOURCE_DIR}/techniques")
list(TRANSFORM techniques PREPEND techniques/)
foreach(folder core geometry gl gpu ${techniques})
    vitrine_layer(${folder})
    get_filename_component(name ${folder} NAME)
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
    add_library(Vitrine::${name} ALIAS ${target})
    if(folder IN_LIST techniques)
        target_link_libraries(${target} PUBLIC vitrine_gpu)
        list(APPEND optional ${target})
    endif()
endforeach()
set(VITRINE_LIBRARY_TARGETS ${layers} PARENT_SCOPE)

# The project root is on the path because C++ includes the uniform layouts in shaders/.
target_include_directories(vitrine_core PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR};${PROJECT_SOURCE_DIR}>")
target_compile_features(vitrine_core PUBLIC cxx_std_20)
target_link_libraries(vitrine_core PUBLIC vitrine_dep::glm vitrine_dep::fmt Threads::Threads)
target_link_libraries(vitrine_geometry PUBLIC vitrine_core PRIVATE vitrine_dep::meshoptimizer)
target_link_libraries(vitrine_gl PUBLIC vitrine_core vitrine_glad)
target_link_libraries(vitrine_gpu PUBLIC vitrine_gl)

file(GLOB_RECURSE shaders CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/shaders/*")
set(embedded "${PROJECT_BINARY_DIR}/generated/built_in_shaders.cpp")
set(embed "${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake")
add_custom_command(OUTPUT "${embedded}" DEPENDS ${shaders} "${embed}" COMMENT "Embedding the shaders" VERBATIM
                   COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/shaders" "-DOUTPUT=${embedded}" -P "${embed}")
target_sources(vitrine_gl PRIVATE "${embedded}")
set_source_files_properties("${embedded}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(NOT VITRINE_PROGRAM)
    if(NOT PROJECT_IS_TOP_LEVEL) # A parent project builds only what it links.
        set_target_properties(${layers} PROPERTIES EXCLUDE_FROM_ALL ON)
    endif()
    return()
endif()

# ---- The program ----

foreach(folder io platform measure inspect world reference pipeline scene ui)
    vitrine_layer(${folder})
endforeach()
vitrine_subfolders(sets "${CMAKE_CURRENT_SOURCE_DIR}/content")
foreach(name ${sets})
    vitrine_layer(content/${name})
    target_link_libraries(${target} PUBLIC vitrine_world vitrine_io)
    list(APPEND optional ${target})
endforeach()

if(TARGET vitrine_dep::gdcm)
    vitrine_folder(vitrine_dicom_objects OBJECT "${CMAKE_CURRENT_SOURCE_DIR}/dicom" vitrine_headers)
    target_link_libraries(vitrine_dicom_objects PUBLIC vitrine_core vitrine_dep::gdcm vitrine_dep::json)
    add_executable(vitrine-dicom)
    target_link_libraries(vitrine-dicom PRIVATE vitrine_dicom_objects)
    set(VITRINE_DICOM_HELPER "${PROJECT_BINARY_DIR}/vitrine-dicom${CMAKE_EXECUTABLE_SUFFIX}")
else()
    target_compile_definitions(vitrine_io PUBLIC VITRINE_WITHOUT_DICOM)
endif()

configure_file(io/build_info.hpp.in "${PROJECT_BINARY_DIR}/generated/io/build_info.hpp")
target_include_directories(vitrine_io PUBLIC "${PROJECT_BINARY_DIR}/generated")
target_link_libraries(vitrine_io PUBLIC vitrine_geometry
                                 PRIVATE vitrine_dep::stb vitrine_dep::tinyobj vitrine_dep::zlib
                                         vitrine_dep::json vitrine_dep::meshoptimizer ${CMAKE_DL_LIBS})

# vitrine_optional_reader(<dependency> <macro> <pattern>...) links a library to io. Without it, the sources that match
# are left out, and the macro is defined for the rest and for the tests.
function(vitrine_optional_reader dependency macro)
    if(TARGET vitrine_dep::${dependency})
        target_link_libraries(vitrine_io PRIVATE vitrine_dep::${dependency})
    else()
        file(GLOB sources ${ARGN})
        set_source_files_properties(${sources} PROPERTIES HEADER_FILE_ONLY ON)
        target_compile_definitions(vitrine_io PUBLIC ${macro})
    endif()
endfunction()
vitrine_optional_reader(teem VITRINE_WITHOUT_NRRD io/volume/nrrd_reader.cpp)
vitrine_optional_reader(nifti VITRINE_WITHOUT_NIFTI io/volume/nifti_reader.cpp)
vitrine_optional_reader(tinygltf VITRINE_WITHOUT_GLTF io/model/gltf/*.cpp)
vitrine_optional_reader(draco VITRINE_WITHOUT_DRACO io/model/gltf/draco.cpp)
vitrine_optional_reader(assimp VITRINE_WITHOUT_ASSIMP io/model/assimp/*.cpp)
vitrine_optional_reader(tiff VITRINE_WITHOUT_TIFF io/image/tiff_*.cpp io/height/geotiff_*.cpp)
vitrine_optional_reader(openexr VITRINE_WITHOUT_EXR io/image/exr.cpp)
vitrine_optional_reader(webp VITRINE_WITHOUT_WEBP io/image/webp_decoder.cpp)

target_link_libraries(vitrine_platform PUBLIC vitrine_gl vitrine_io PRIVATE vitrine_dep::egl vitrine_dep::glfw)
target_link_libraries(vitrine_measure PUBLIC vitrine_io)
target_link_libraries(vitrine_inspect PUBLIC vitrine_gl)
target_link_libraries(vitrine_world PUBLIC vitrine_gpu)
target_link_libraries(vitrine_reference PUBLIC vitrine_world PRIVATE vitrine_dep::embree)
target_link_libraries(vitrine_pipeline PUBLIC vitrine_reference)
target_link_libraries(vitrine_scene PUBLIC vitrine_pipeline vitrine_inspect vitrine_measure vitrine_platform vitrine_dep::json)
target_link_libraries(vitrine_ui PUBLIC vitrine_scene PRIVATE vitrine_dep::imgui)

add_library(vitrine_compat INTERFACE)
target_include_directories(vitrine_compat INTERFACE compat)

# Scenes register themselves, so their objects are linked whole: an archive would drop them as unreferenced.
add_library(vitrine_scenes INTERFACE)
add_library(vitrine_scenes_libraries INTERFACE)
target_link_libraries(vitrine_scenes INTERFACE vitrine_scenes_libraries)
vitrine_chosen_scenes(scenes)
if(VITRINE_SCENES)
    set_target_properties(${optional} PROPERTIES EXCLUDE_FROM_ALL ON)
    list(REMOVE_ITEM layers ${optional})
else() # So that a new include needs no new run of CMake.
    target_link_libraries(vitrine_scenes_libraries INTERFACE ${optional})
endif()
foreach(scene ${scenes})
    set(folder "${CMAKE_CURRENT_SOURCE_DIR}/scenes/${scene}")
    vitrine_folder(vitrine_scene_${scene} OBJECT "${folder}" vitrine_headers)
    target_link_libraries(vitrine_scene_${scene} PUBLIC vitrine_scene)
    vitrine_link_included(vitrine_scene_${scene} "${folder}")
    vitrine_offer_released_names(vitrine_scene_${scene} "${folder}")
    vitrine_grep(released "${folder}" "^#include \"(render/|scenes/[^/]+/)")
    list(REMOVE_ITEM released scenes/${scene}/)
    if(released) # Released paths do not tell which techniques they lead to.
        target_link_libraries(vitrine_scene_${scene} PUBLIC ${optional})
    endif()
    target_link_libraries(vitrine_scenes_libraries INTERFACE vitrine_scene_${scene})
    target_link_libraries(vitrine_scenes INTERFACE $<TARGET_OBJECTS:vitrine_scene_${scene}>)
    list(APPEND layers vitrine_scene_${scene})
endforeach()
set(VITRINE_TESTED_TARGETS ${layers} PARENT_SCOPE) # All but the command line, which tests run as a program.

vitrine_folder(vitrine_app OBJECT "${CMAKE_CURRENT_SOURCE_DIR}/app" vitrine_headers)
target_link_libraries(vitrine_app PUBLIC vitrine_ui PRIVATE vitrine_dep::cli11)

add_executable(vitrine)
target_link_libraries(vitrine PRIVATE vitrine_app vitrine_scenes)
if(TARGET vitrine-dicom)
    add_dependencies(vitrine vitrine-dicom)
endif()
if(VITRINE_SANITIZE)
    target_sources(vitrine PRIVATE "${PROJECT_SOURCE_DIR}/cmake/keep_libraries.c")
    set_target_properties(vitrine PROPERTIES ENABLE_EXPORTS ON)
endif()
