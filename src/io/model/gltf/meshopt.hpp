#pragma once

#include <string>
#include <string_view>

namespace vitrine::io::gltf {

/// A buffer view as EXT_meshopt_compression describes it.
struct MeshoptStream {
    std::string_view bytes;
    std::size_t count = 0;
    std::size_t stride = 0;
    std::string mode;
    std::string filter;
};

/// Throws InputError.
[[nodiscard]] std::string decompress(const MeshoptStream& stream);

} // namespace vitrine::io::gltf
