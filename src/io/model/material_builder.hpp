#pragma once

#include "io/image/image_traits.hpp"
#include "io/model/texture_store.hpp"

#include <set>

namespace vitrine::io {

/// Whether the faces of a material have texture coordinates. Without them it has no maps.
enum class Uvs { Present, Absent };

/// Turns one model's MaterialSources into metallic-roughness materials, reading and packing their textures.
class MaterialBuilder {
public:
    explicit MaterialBuilder(std::vector<std::string>& warnings) : warnings_(warnings), textures_(warnings) {}

    [[nodiscard]] TextureStore& textures() { return textures_; }

    [[nodiscard]] Material build(const MaterialSource& source, Uvs uvs);

    /// Adds one warning for each thing that the materials built so far had and lost, with their names.
    void reportUnread();

private:
    class Job;

    std::vector<std::string>& warnings_;
    TextureStore textures_;
    std::map<SharedImage, Coverage> coverages_;
    std::map<std::string, std::set<std::string>> unread_;
};

} // namespace vitrine::io
