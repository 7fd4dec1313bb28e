vitrine_precompiled(vitrine_test_headers ${VITRINE_COMMON_HEADERS} "${CMAKE_CURRENT_SOURCE_DIR}/support/catch.hpp")
target_link_libraries(vitrine_test_headers PRIVATE Catch2::Catch2)
# Tests only steer the library, and Catch2's macros take several times longer to compile when optimised.
target_compile_options(vitrine_test_headers PRIVATE -O0)

# vitrine_test_folder(<target> <folder>)
function(vitrine_test_folder target folder)
    vitrine_folder(${target} OBJECT "${CMAKE_CURRENT_SOURCE_DIR}/${folder}" vitrine_test_headers)
    target_include_directories(${target} PRIVATE .)
    target_compile_options(${target} PRIVATE -O0)
    target_link_libraries(${target} PUBLIC vitrine_ui Catch2::Catch2)
endfunction()

include(Catch)

# vitrine_test_program(<name> <which tests CTest runs> <object library>...)
function(vitrine_test_program name tests)
    # The linker keeps the first copy of an inline function, so the product's optimised objects go before the tests'.
    set(parts ${VITRINE_TESTED_TARGETS} ${ARGN})
    list(TRANSFORM parts REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)
    add_executable(${name} ${objects})
    target_link_libraries(${name} PRIVATE vitrine_ui vitrine_scenes_libraries Catch2::Catch2WithMain)
    add_dependencies(${name} vitrine)
    catch_discover_tests(${name} TEST_SPEC "${tests}" PROPERTIES TIMEOUT 900)
endfunction()

vitrine_chosen_scenes(scenes)
vitrine_subfolders(folders "${CMAKE_CURRENT_SOURCE_DIR}")
list(REMOVE_ITEM folders scenes release)
if(VITRINE_SCENES)
    set(folders support scene project) # The others need particular scenes, or none.
endif()
vitrine_subfolders(tested_scenes "${CMAKE_CURRENT_SOURCE_DIR}/scenes")
foreach(scene ${tested_scenes})
    if(scene IN_LIST scenes)
        list(APPEND folders "scenes/${scene}")
    endif()
endforeach()
foreach(folder ${folders})
    string(REPLACE "/" "_" target "vitrine_tests_${folder}")
    vitrine_test_folder(${target} ${folder})
    if(folder MATCHES "^scenes/")
        vitrine_offer_released_names(${target} "${PROJECT_SOURCE_DIR}/src/${folder}")
    endif()
    list(APPEND targets ${target})
endforeach()
if(TARGET vitrine_tests_io AND TARGET vitrine_dep::openexr) # To write the forms that the program only reads.
    target_link_libraries(vitrine_tests_io PRIVATE vitrine_dep::openexr)
endif()
# The flags of the outside projects that tests build. They link this build's library, so they need its sanitizers.
set(outside_flags ${VITRINE_WARNINGS} "$<$<BOOL:${VITRINE_SANITIZE}>:-fsanitize=address,undefined>")
list(JOIN outside_flags " " outside_flags)
set_source_files_properties(library/examples_test.cpp PROPERTIES COMPILE_DEFINITIONS "VITRINE_OUTSIDE_FLAGS=\"${outside_flags}\"")
list(JOIN scenes "," built_scenes)
set_source_files_properties(scene/each_scene.cpp PROPERTIES COMPILE_DEFINITIONS "VITRINE_BUILT_SCENES=\"${built_scenes}\"")
vitrine_test_program(vitrine_tests "~[.]" ${targets})

# A program of its own, because the scene that the release's scaffold wrote registers itself.
if(NOT VITRINE_SCENES)
    vitrine_test_folder(vitrine_tests_release release)
    # These only have to compile. The manual gave the showcase as its example, whose id is taken.
    set(compiled "${CMAKE_CURRENT_SOURCE_DIR}/release/0.1.0/headers.cpp" "${CMAKE_CURRENT_SOURCE_DIR}/release/0.1.0/showcase/scene.cpp")
    get_target_property(sources vitrine_tests_release SOURCES)
    list(REMOVE_ITEM sources ${compiled})
    set_target_properties(vitrine_tests_release PROPERTIES SOURCES "${sources}")
    add_library(vitrine_released_code OBJECT ${compiled})
    target_compile_options(vitrine_released_code PRIVATE -O0)
    target_link_libraries(vitrine_released_code PRIVATE vitrine_scene vitrine_compat)
    set_target_properties(vitrine_released_code PROPERTIES UNITY_BUILD OFF)
    target_include_directories(vitrine_tests_release PRIVATE release/0.1.0/scaffold)
    target_link_libraries(vitrine_tests_release PRIVATE vitrine_compat)
    set_target_properties(vitrine_tests_release PROPERTIES UNITY_BUILD OFF) # Each file must find its own headers.
    vitrine_test_program(vitrine_release_tests "release:*" vitrine_tests_release vitrine_tests_support)
endif()

# Never built: the tests build the examples as another project would. This gives clang-tidy their flags.
file(GLOB_RECURSE examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/examples/*.cpp")
add_library(vitrine_examples OBJECT EXCLUDE_FROM_ALL ${examples})
target_compile_definitions(vitrine_examples PRIVATE "EXAMPLE_SHADERS=\"shaders\"")
target_link_libraries(vitrine_examples PRIVATE vitrine_gpu vitrine_dep::glfw vitrine_dep::stb)

if(VITRINE_FUZZ)
    add_executable(vitrine_fuzzer fuzz/libfuzzer_entry.cpp)
    target_include_directories(vitrine_fuzzer PRIVATE .)
    target_link_libraries(vitrine_fuzzer PRIVATE vitrine_scene -fsanitize=fuzzer)
endif()

# vitrine_program_test(<name> <command>...) runs on llvmpipe, as support/llvmpipe.cpp has the other tests do.
function(vitrine_program_test name)
    add_test(NAME "${name}" COMMAND ${ARGN})
    set_tests_properties("${name}" PROPERTIES TIMEOUT 900 ENVIRONMENT
                         "LIBGL_ALWAYS_SOFTWARE=1;GALLIUM_DRIVER=llvmpipe;VITRINE_GL_DEBUG=1;VITRINE=$<TARGET_FILE:vitrine>")
endfunction()

foreach(scene ${scenes})
    vitrine_program_test("${scene}: presets match their goldens"
                         vitrine check ${scene} --report "${PROJECT_BINARY_DIR}/check/${scene}")
    vitrine_program_test("${scene}: the page's tables are current"
                         "${PROJECT_SOURCE_DIR}/scripts/update-docs" --check ${scene})
endforeach()
