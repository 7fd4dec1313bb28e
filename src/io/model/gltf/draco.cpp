#include "io/model/gltf/draco.hpp"

#include <draco/compression/decode.h>
#include <draco/compression/point_cloud/point_cloud_decoder.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

#include <cstring>

namespace vitrine::io::gltf {
namespace {

draco::DecoderBuffer bufferOver(std::string_view bytes) {
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    return buffer;
}

/// The decoder takes memory for the counts that follow the header, whatever they are.
void requireModestCounts(std::string_view bytes, std::size_t maxTriangles) {
    draco::DecoderBuffer buffer = bufferOver(bytes);
    draco::DracoHeader header{};
    if (!draco::PointCloudDecoder::DecodeHeader(&buffer, &header).ok() ||
        header.encoder_type != draco::TRIANGULAR_MESH || header.version_major != 2 || header.version_minor != 2) {
        throw InputError(
            "its Draco data is no mesh in version 2.2 of that format, which glTF prescribes; export it again");
    }
    buffer.set_bitstream_version(DRACO_BITSTREAM_VERSION(2, 2));
    draco::GeometryMetadata metadata;
    bool read =
        (header.flags & METADATA_FLAG_MASK) == 0 || draco::MetadataDecoder().DecodeGeometryMetadata(&buffer, &metadata);
    std::uint32_t triangles = 0;
    std::uint32_t vertices = 0;
    if (header.encoder_method == draco::MESH_EDGEBREAKER_ENCODING) {
        std::uint8_t traversal = 0;
        read = read && buffer.Decode(&traversal) && draco::DecodeVarint(&vertices, &buffer) &&
               draco::DecodeVarint(&triangles, &buffer);
    } else {
        read = read && draco::DecodeVarint(&triangles, &buffer) && draco::DecodeVarint(&vertices, &buffer);
    }
    if (!read) {
        throw InputError("its Draco data is cut short; export it again");
    }
    if (triangles > maxTriangles || vertices > (3 * maxTriangles) + 1024) {
        throw InputError(
            "its Draco data claims {} triangles and {} vertices, where its accessor has {} triangles; export it again",
            triangles, vertices, maxTriangles);
    }
}

template <class T>
std::string valuesAs(const draco::Mesh& mesh, const draco::PointAttribute& attribute) {
    const std::size_t width = attribute.num_components();
    std::string bytes(mesh.num_points() * width * sizeof(T), '\0');
    std::vector<T> element(width);
    for (draco::PointIndex point(0); point < mesh.num_points(); ++point) {
        const draco::AttributeValueIndex value = attribute.mapped_index(point);
        if (value.value() >= attribute.size() || !attribute.ConvertValue<T>(value, element.data())) {
            throw InputError("its Draco data has a value that does not fit its accessor; export it again");
        }
        std::memcpy(&bytes[point.value() * width * sizeof(T)], element.data(), width * sizeof(T));
    }
    return bytes;
}

} // namespace

DracoMesh::DracoMesh(std::string_view bytes, std::size_t maxTriangles) {
    requireModestCounts(bytes, maxTriangles);
    draco::DecoderBuffer buffer = bufferOver(bytes);
    try {
        auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
        if (!decoded.ok()) {
            throw InputError("its Draco data is damaged ({}); export it again", decoded.status().error_msg_string());
        }
        mesh_ = std::move(decoded).value();
    } catch (const std::length_error&) {
        throw InputError("its Draco data is damaged (a table is too long); export it again");
    }
}

std::vector<std::uint32_t> DracoMesh::indices() const {
    std::vector<std::uint32_t> indices;
    indices.reserve(std::size_t{3} * mesh_->num_faces());
    for (draco::FaceIndex face(0); face < mesh_->num_faces(); ++face) {
        for (const draco::PointIndex& corner : mesh_->face(face)) {
            indices.push_back(corner.value());
        }
    }
    return indices;
}

std::string DracoMesh::attribute(int id, const tinygltf::Accessor& accessor) const {
    const draco::PointAttribute* attribute = mesh_->GetAttributeByUniqueId(static_cast<std::uint32_t>(id));
    if (attribute == nullptr ||
        attribute->num_components() != tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(accessor.type)) ||
        (!attribute->is_mapping_identity() && attribute->indices_map_size() < mesh_->num_points())) {
        throw InputError("its Draco data has no attribute {} of its accessor's type; export it again", id);
    }
    switch (accessor.componentType) {
    case TINYGLTF_COMPONENT_TYPE_BYTE:
        return valuesAs<std::int8_t>(*mesh_, *attribute);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
        return valuesAs<std::uint8_t>(*mesh_, *attribute);
    case TINYGLTF_COMPONENT_TYPE_SHORT:
        return valuesAs<std::int16_t>(*mesh_, *attribute);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
        return valuesAs<std::uint16_t>(*mesh_, *attribute);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
        return valuesAs<std::uint32_t>(*mesh_, *attribute);
    default:
        return valuesAs<float>(*mesh_, *attribute);
    }
}

} // namespace vitrine::io::gltf
