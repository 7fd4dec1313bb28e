#pragma once

#include "gl/texture.hpp"

#include <algorithm>
#include <vector>

namespace vitrine {

/// Textures that hold intermediate results within one frame, shared by all techniques and keyed by their spec.
class TexturePool {
public:
    /// Goes back to the pool at the end of its scope. Its contents are undefined until they are drawn.
    class Lease : public gl::Texture {
    public:
        Lease(TexturePool& pool, gl::Texture texture) : Texture(std::move(texture)), pool_(pool) {}
        Lease(const Lease&) = delete;
        Lease& operator=(const Lease&) = delete;
        ~Lease() { pool_.idle_.push_back({std::move(*this)}); }

    private:
        TexturePool& pool_;
    };

    [[nodiscard]] Lease take(const gl::TextureSpec& spec) {
        gl::Texture texture;
        const auto found = std::ranges::find(idle_, spec, [](const Idle& idle) { return idle.texture.spec(); });
        if (found != idle_.end()) {
            texture = std::move(found->texture);
            idle_.erase(found);
        }
        texture.ensure(spec);
        return {*this, std::move(texture)};
    }

    /// Frees what the last few frames have not used, such as the textures of another size.
    void beginFrame() {
        constexpr int keptFrames = 3;
        std::ranges::for_each(idle_, [](Idle& idle) { ++idle.frames; });
        std::erase_if(idle_, [](const Idle& idle) { return idle.frames > keptFrames; });
    }

private:
    struct Idle {
        gl::Texture texture;
        int frames = 0;
    };
    std::vector<Idle> idle_;
};

} // namespace vitrine
