#pragma once

#include "techniques/reflections/view_painter.hpp"

namespace vitrine::reflections {

/// A flat mirror shows what a camera behind it would see through its glass (Diefenbach and Badler 1997).
class PlanarMirror {
public:
    /// Nothing, if the frame's camera cannot see the mirror.
    std::optional<MirrorPicture> draw(const Context& context, Maps& maps);

private:
    gl::Texture color_;
    ViewPainter painter_;
};

} // namespace vitrine::reflections
