#pragma once

#include "support/gltf_file.hpp"

#include <meshoptimizer.h>
#ifndef VITRINE_WITHOUT_DRACO
#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#endif

/// GltfFile::square, compressed by each library's own encoder.
namespace vitrine::test {

inline GltfFile meshoptSquare() {
    GltfFile file;
    const std::vector<float> positions{-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0};
    const std::vector<unsigned> indices{0, 1, 2, 0, 2, 3};
    std::vector<unsigned char> packed(1024);
    const auto addView = [&](std::size_t packedBytes, const char* mode, int count, int stride) {
        const int view = file.view(GltfFile::bytesOf(packed).substr(0, packedBytes));
        GltfFile::Json& entry = file.json["bufferViews"][static_cast<std::size_t>(view)];
        entry.update({{"mode", mode}, {"count", count}, {"byteStride", stride}});
        entry = {{"buffer", 1}, {"byteLength", count * stride}, {"extensions", {{"EXT_meshopt_compression", entry}}}};
    };
    addView(meshopt_encodeVertexBuffer(packed.data(), packed.size(), positions.data(), 4, 12), "ATTRIBUTES", 4, 12);
    addView(meshopt_encodeIndexBuffer(packed.data(), packed.size(), indices.data(), 6), "TRIANGLES", 6, 4);
    file.json["buffers"][1] = {{"byteLength", 48}};
    file.add("accessors", {{"bufferView", 0}, {"componentType", 5126}, {"count", 4}, {"type", "VEC3"}});
    file.add("accessors", {{"bufferView", 1}, {"componentType", 5125}, {"count", 6}, {"type", "SCALAR"}});
    file.show({{"attributes", {{"POSITION", 0}}}, {"indices", 1}});
    file.json["extensionsRequired"] = {"EXT_meshopt_compression"};
    return file;
}

#ifndef VITRINE_WITHOUT_DRACO
inline GltfFile dracoSquare() {
    draco::TriangleSoupMeshBuilder builder;
    builder.Start(2);
    const int position = builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32);
    const std::array<glm::vec3, 4> corners{{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}};
    for (unsigned face = 0; face < 2; ++face) {
        builder.SetAttributeValuesForFace(position, draco::FaceIndex(face), corners.data(), &corners.at(face + 1),
                                          &corners.at(face + 2));
    }
    draco::EncoderBuffer packed;
    std::ignore = draco::Encoder().EncodeMeshToBuffer(*builder.Finalize(), &packed);
    GltfFile file;
    const GltfFile::Json extension{{"bufferView", file.view({packed.data(), packed.size()})},
                                   {"attributes", {{"POSITION", 0}}}};
    file.add("accessors", {{"componentType", 5126}, {"count", 4}, {"type", "VEC3"}});
    file.add("accessors", {{"componentType", 5123}, {"count", 6}, {"type", "SCALAR"}});
    file.show({{"attributes", {{"POSITION", 0}}},
               {"indices", 1},
               {"extensions", {{"KHR_draco_mesh_compression", extension}}}});
    file.json["extensionsRequired"] = {"KHR_draco_mesh_compression"};
    return file;
}
#endif

} // namespace vitrine::test
