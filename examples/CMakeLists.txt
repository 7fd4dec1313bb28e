# Three programs that use Vitrine's techniques in a renderer of their own.
#   cmake -S examples -B build-examples -DCMAKE_PREFIX_PATH=<where Vitrine is installed>
# With -DVITRINE_SOURCE=<Vitrine's source folder> in place of that, the library is built along with them.
cmake_minimum_required(VERSION 3.22)
project(VitrineExamples LANGUAGES CXX)

if(VITRINE_SOURCE)
    add_subdirectory("${VITRINE_SOURCE}" vitrine)
else()
    find_package(Vitrine REQUIRED)
endif()

# The examples' own needs: a context, and a way to write pictures.
find_package(glfw3 REQUIRED)
find_path(STB_INCLUDE_DIR stb_image_write.h PATH_SUFFIXES stb REQUIRED)
add_library(renderer STATIC renderer/blocks.cpp renderer/gl_helpers.cpp)
target_include_directories(renderer SYSTEM PRIVATE "${STB_INCLUDE_DIR}")
target_compile_definitions(renderer PRIVATE "EXAMPLE_SHADERS=\"${CMAKE_CURRENT_SOURCE_DIR}/shaders\"")
target_link_libraries(renderer PUBLIC glfw Vitrine::gl) # For glad and GLM.

add_executable(ambient_occlusion ambient_occlusion.cpp)
target_link_libraries(ambient_occlusion PRIVATE renderer Vitrine::ao)

add_executable(cascaded_shadows cascaded_shadows.cpp)
target_link_libraries(cascaded_shadows PRIVATE renderer Vitrine::shadows)

add_executable(marching_cubes marching_cubes.cpp)
target_link_libraries(marching_cubes PRIVATE renderer Vitrine::isosurface)
