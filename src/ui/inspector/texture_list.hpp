#pragma once

#include "ui/workbench.hpp"

namespace vitrine::ui {

/// The chosen pass's inputs and outputs, as thumbnails that put a texture in the picture's place.
class TextureList {
public:
    void draw(Inspection& inspection, const inspect::CapturedPass& pass);

private:
    struct Thumbnail {
        std::shared_ptr<const inspect::Plane> plane; ///< Held, so that no other takes its address.
        gl::Texture picture;
        std::size_t faults = 0;
        int lastFrame = 0;
    };

    void drawCard(Inspection& inspection, const inspect::TextureUse& use, Inspection::Slot slot);
    [[nodiscard]] const Thumbnail& thumbnailOf(const inspect::TextureUse& use);

    std::map<const inspect::Plane*, Thumbnail> thumbnails_;
};

/// Channel, mip, layer, range and histogram of the texture that is on show.
void drawTargetControls(TargetView& target);

} // namespace vitrine::ui
