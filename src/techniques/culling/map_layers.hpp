#pragma once

#include "core/mipmaps.hpp"
#include "techniques/culling/catalogue.hpp"

namespace vitrine::culling {

/// Gathers the maps of many materials into the layers of one array texture.
class MapCollector {
public:
    static constexpr std::uint32_t maxLayers = 512;

    explicit MapCollector(Encoding encoding) : encoding_(encoding) {}

    /// 0 for no map, and for one that there is no room for.
    std::uint32_t layerOf(const std::shared_ptr<const ByteImage>& map);
    [[nodiscard]] bool overflowed() const { return overflowed_; }

    /// Resampled to the largest power of two that any of them fills and that memory allows.
    [[nodiscard]] MapLayers layers() const;

private:
    Encoding encoding_;
    std::vector<std::shared_ptr<const ByteImage>> maps_;
    bool overflowed_ = false;
};

} // namespace vitrine::culling
