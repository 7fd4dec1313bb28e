#include "io/model/gltf/meshopt.hpp"

#include "core/error.hpp"

#include <meshoptimizer.h>

namespace vitrine::io::gltf {
namespace {

/// The library asserts these, and otherwise trusts them.
bool hasValidLayout(const MeshoptStream& stream) {
    const auto& [bytes, count, stride, mode, filter] = stream;
    if (mode == "TRIANGLES" || mode == "INDICES") {
        return (stride == 2 || stride == 4) && filter == "NONE" && (mode == "INDICES" || count % 3 == 0);
    }
    const bool filterFits = filter == "NONE" || filter == "EXPONENTIAL" || (filter == "QUATERNION" && stride == 8) ||
                            (filter == "OCTAHEDRAL" && (stride == 4 || stride == 8));
    return mode == "ATTRIBUTES" && stride > 0 && stride <= 256 && stride % 4 == 0 && filterFits;
}

} // namespace

std::string decompress(const MeshoptStream& stream) {
    const auto& [bytes, count, stride, mode, filter] = stream;
    if (!hasValidLayout(stream)) {
        throw InputError("meshopt has no mode '{:.20}' with filter '{:.20}' for {} items of {} bytes; export it again",
                         mode, filter, count, stride);
    }
    constexpr std::size_t bestRatio = 64; // Two bits stand for sixteen bytes that do not change.
    if (count * stride > bestRatio * bytes.size()) {
        throw InputError("{} bytes of meshopt cannot unpack to {}; export it again", bytes.size(), count * stride);
    }
    std::string plain(count * stride, '\0');
    int (*decode)(void*, std::size_t, std::size_t, const unsigned char*, std::size_t) = meshopt_decodeVertexBuffer;
    if (mode == "TRIANGLES") {
        decode = meshopt_decodeIndexBuffer;
    } else if (mode == "INDICES") {
        decode = meshopt_decodeIndexSequence;
    }
    if (decode(plain.data(), count, stride, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size()) != 0) {
        throw InputError("its meshopt data is damaged; export it again");
    }
    if (filter == "OCTAHEDRAL") {
        meshopt_decodeFilterOct(plain.data(), count, stride);
    } else if (filter == "QUATERNION") {
        meshopt_decodeFilterQuat(plain.data(), count, stride);
    } else if (filter == "EXPONENTIAL") {
        meshopt_decodeFilterExp(plain.data(), count, stride);
    }
    return plain;
}

} // namespace vitrine::io::gltf
