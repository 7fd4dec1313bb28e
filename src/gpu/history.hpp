#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// A texture that is drawn anew in each frame from the last frame's, and the camera that drew that one.
/// shaders/common/history.glsl reprojects it.
class History {
public:
    /// Call once a frame. At a cut, or with another spec, there is no past: it returns false, `previous` is zero, and
    /// the previous camera is the present one.
    bool advance(const Frame& frame, const gl::TextureSpec& spec) {
        std::swap(previous_, current_);
        current_.ensure(spec);
        const bool continued = !previous_.ensure(spec) && frame.index() > 0;
        if (!continued) {
            previous_.clear();
        }
        previousView_ = continued ? view_ : frame.view();
        view_ = frame.view();
        return continued;
    }

    [[nodiscard]] const gl::Texture& current() const { return current_; }
    [[nodiscard]] const gl::Texture& previous() const { return previous_; }

    /// These two take a point that stands still from the present view space.
    [[nodiscard]] glm::mat4 toPreviousView() const { return previousView_.camera.worldToView() * view_.viewToWorld(); }
    [[nodiscard]] glm::mat4 toPreviousClip() const { return previousView_.worldToClip() * view_.viewToWorld(); }

private:
    gl::Texture current_;
    gl::Texture previous_;
    View view_;
    View previousView_;
};

} // namespace vitrine
