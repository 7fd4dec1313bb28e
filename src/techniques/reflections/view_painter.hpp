#pragma once

#include "techniques/reflections/probes.hpp"
#include "techniques/reflections/shape_maps.hpp"

namespace vitrine::reflections {

/// What a picture is drawn from.
struct Maps {
    RoomPainter room;
    ShapeMaps shapes;
    Probes probes;
};

/// The scene as it is seen from behind the mirror.
struct MirrorPicture {
    const gl::Texture* color = nullptr;
    glm::vec2 flip{1.0F}; ///< What takes an offset from the middle of the camera's picture to the same in this one.
};

struct Shot {
    View view;
    const gl::Texture* target = nullptr;
    /// Set for the view from behind the mirror: the pixels that its glass covers.
    std::optional<gl::Viewport> window;
    std::optional<MirrorPicture> mirror;
};

/// Draws the room and the pieces through one view. The pieces' shaders are long, so their surfaces are drawn first,
/// and the stencil then runs each shader once for each pixel that its piece covers.
class ViewPainter {
public:
    void draw(const Context& context, Maps& maps, const Shot& shot);

    /// After draw: where the mirrored ray of each pixel of a piece ends.
    const gl::Texture& drawHits(const Context& context, const Maps& maps, const Shot& shot);

    [[nodiscard]] const gl::Texture& depth() const { return depth_; }

private:
    enum class Output { Light, Hit };
    /// The picture and its depth, as screen-space rays read them.
    using Snapshot = std::array<gl::Texture, 2>;

    void drawRoom(const Context& context, RoomPainter& room, const Shot& shot);
    void drawSurfaces(const Context& context, const Shot& shot);
    void drawBackFaces(const Context& context, const Shot& shot, const Piece& piece);
    void shade(const Context& context, const Maps& maps, const Shot& shot, Method method, Output output);
    void takeSnapshot(const Context& context, const Shot& shot, Snapshot& snapshot) const;

    gl::Texture depth_;
    gl::Texture normals_;
    gl::Texture depths_;
    gl::Texture backNormals_;
    gl::Texture backDepth_;
    gl::Texture hits_;
    Snapshot bareRoom_;
    Snapshot withPieces_;
    gl::Program surfaceProgram_{"reflections/piece.vert", "reflections/piece_surface.frag"};
    gl::Program lookUpProgram_ = gl::Program::fullscreen("reflections/lookup.frag");
    gl::Program layeredProgram_ = gl::Program::fullscreen("reflections/layered.frag");
    gl::Program mirrorProgram_ = gl::Program::fullscreen("reflections/planar_mirror.frag");
};

} // namespace vitrine::reflections
