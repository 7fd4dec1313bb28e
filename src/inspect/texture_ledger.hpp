#pragma once

#include "inspect/captured_texture.hpp"

#include <map>

namespace vitrine::inspect {

/// Follows the textures of a frame, so that each state of each plane is read back only once.
class TextureLedger {
public:
    /// Whether a texture's planes are read.
    enum class Keep { Never, IfThereIsRoom, Always };

    struct Write {
        std::optional<int> level; ///< All of them by default.
        std::optional<int> layer;
        std::optional<std::size_t> pass;
    };

    explicit TextureLedger(std::size_t bytes) : room_(bytes) {}

    void noteWrite(GLuint texture, const Write& write);
    void forget(GLuint texture) { entries_.erase(texture); }

    /// The texture as it is now. Null if it has no picture, as a buffer texture has not.
    [[nodiscard]] std::shared_ptr<const CapturedTexture> snapshot(GLuint texture, Keep keep);

    /// Gives the newest snapshot, if it is up to date, a name for `--buffer`.
    void name(GLuint texture, const std::string& buffer);

private:
    struct Entry {
        std::map<std::pair<int, int>, std::shared_ptr<const Plane>> planes; ///< Those still valid, by level and layer.
        std::shared_ptr<CapturedTexture> newest;                            ///< Null once it has been written to.
        std::optional<std::size_t> writer;
    };

    std::map<GLuint, Entry> entries_;
    std::size_t room_;
};

} // namespace vitrine::inspect
