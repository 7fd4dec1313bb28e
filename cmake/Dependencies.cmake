# Finds what the program needs beyond the library, and names the Debian or Ubuntu package of each one that is missing.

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

vitrine_dependency(assimp PACKAGE libassimp-dev HEADER assimp/cimport.h LIBRARY assimp LOADED
                   OPTIONAL "PLY, STL and FBX models cannot be read")
vitrine_dependency(cli11 PACKAGE libcli11-dev HEADER CLI/CLI.hpp)
# Draco and WebP are linked statically where they can be, since each shared library lengthens every start.
vitrine_dependency(draco PACKAGE libdraco-dev HEADER draco/compression/decode.h LIBRARY libdraco.a draco
                   OPTIONAL "glTF files that are compressed with Draco cannot be read")
vitrine_dependency(egl PACKAGE libegl-dev HEADER EGL/egl.h LIBRARY EGL)
vitrine_dependency(embree PACKAGE libembree-dev HEADER embree4/rtcore.h embree3/rtcore.h LIBRARY embree4 embree3)
# GDCM's own CMake package fails unless all its language bindings are installed.
vitrine_dependency(gdcm PACKAGE libgdcm-dev HEADER gdcmImageReader.h SUFFIXES gdcm-3.0 gdcm-3.1 gdcm-3.2
                   LIBRARY gdcmMSFF WITH gdcmDSED gdcmDICT gdcmCommon OPTIONAL "DICOM scans cannot be read")
vitrine_dependency(glfw PACKAGE libglfw3-dev HEADER GLFW/glfw3.h LIBRARY glfw glfw3)
vitrine_dependency(json PACKAGE nlohmann-json3-dev HEADER nlohmann/json.hpp)
vitrine_dependency(nifti PACKAGE libnifti2-dev HEADER nifti2_io.h SUFFIXES nifti LIBRARY nifti2 LOADED
                   OPTIONAL "NIfTI volumes cannot be read")
vitrine_dependency(openexr PACKAGE libopenexr-dev HEADER ImfHeader.h SUFFIXES OpenEXR CONFIG OpenEXR OpenEXR::OpenEXR
                   OPTIONAL "OpenEXR images can be neither read nor written")
vitrine_dependency(stb PACKAGE libstb-dev HEADER stb_image.h SUFFIXES stb LIBRARY stb
                   IMPLEMENTATION "#define STB_IMAGE_IMPLEMENTATION" "#include <stb_image.h>"
                                  "#define STB_IMAGE_WRITE_IMPLEMENTATION" "#include <stb_image_write.h>"
                                  "#define STB_RECT_PACK_IMPLEMENTATION" "#include <stb_rect_pack.h>"
                                  "#define STB_TRUETYPE_IMPLEMENTATION" "#include <stb_truetype.h>")
vitrine_dependency(teem PACKAGE libteem-dev HEADER teem/nrrd.h LIBRARY teem
                   OPTIONAL "NRRD volumes, the sample scan among them, cannot be read")
vitrine_dependency(tiff PACKAGE libtiff-dev HEADER tiffio.h LIBRARY tiff LOADED
                   OPTIONAL "TIFF textures and GeoTIFF height maps cannot be read")
vitrine_dependency(tinygltf PACKAGE libtinygltf-dev HEADER tiny_gltf.h LIBRARY tinygltf
                   OPTIONAL "glTF models cannot be read")
vitrine_dependency(tinyobj PACKAGE libtinyobjloader-dev HEADER tiny_obj_loader.h LIBRARY tinyobjloader
                   IMPLEMENTATION "#define TINYOBJLOADER_IMPLEMENTATION" "#include <tiny_obj_loader.h>")
vitrine_dependency(webp PACKAGE libwebp-dev HEADER webp/decode.h LIBRARY libwebp.a webp
                   OPTIONAL "WebP textures cannot be read")
vitrine_dependency(zlib PACKAGE zlib1g-dev HEADER zlib.h LIBRARY z)

set(VITRINE_IMGUI_SOURCES "" CACHE PATH "Dear ImGui's sources, where the system has no library with its back ends")
if(VITRINE_IMGUI_SOURCES)
    set(files imgui imgui_draw imgui_tables imgui_widgets backends/imgui_impl_glfw backends/imgui_impl_opengl3)
    list(TRANSFORM files REPLACE ".+" "${VITRINE_IMGUI_SOURCES}/\\0.cpp")
    add_library(imgui_compiled STATIC ${files})
    target_include_directories(imgui_compiled SYSTEM PUBLIC "${VITRINE_IMGUI_SOURCES}")
    target_link_libraries(imgui_compiled PRIVATE vitrine_dep::glfw)
    set_target_properties(imgui_compiled PROPERTIES UNITY_BUILD OFF)
    add_library(vitrine_dep::imgui INTERFACE IMPORTED)
    target_link_libraries(vitrine_dep::imgui INTERFACE imgui_compiled)
else()
    vitrine_dependency(imgui PACKAGE libimgui-dev HEADER imgui.h SUFFIXES imgui LIBRARY imgui)
endif()

vitrine_find_font(VITRINE_FONT Inter-Regular.otf Inter-Regular.ttf InterVariable.ttf Inter.ttc)
vitrine_find_font(VITRINE_BOLD_FONT Inter-SemiBold.otf Inter-SemiBold.ttf)
vitrine_find_font(VITRINE_CODE_FONT DejaVuSansMono.ttf LiberationMono-Regular.ttf NotoSansMono-Regular.ttf)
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

vitrine_require_dependencies()

target_link_libraries(vitrine_dep::imgui INTERFACE vitrine_dep::stb vitrine_dep::glfw ${CMAKE_DL_LIBS})
target_compile_definitions(vitrine_dep::glfw INTERFACE GLFW_INCLUDE_NONE)
target_compile_definitions(vitrine_dep::zlib INTERFACE ZLIB_CONST)
