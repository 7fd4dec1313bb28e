#pragma once

#include "gl/texel_buffer.hpp"
#include "gpu/frame.hpp"
#include "techniques/reflections/inputs.hpp"
#include "techniques/reflections/settings.hpp"
#include "shaders/reflections/piece_uniforms.glsl"
#include "shaders/reflections/stage_uniforms.glsl"

namespace vitrine::reflections {

/// The texture units of shaders/reflections. A pass that reads several of a kind takes the following ones too.
namespace unit {
inline constexpr GLuint shadow = 2;
inline constexpr GLuint caustics = 3;
inline constexpr GLuint pieceTable = 4;
inline constexpr GLuint surfaces = 5;
inline constexpr GLuint radiance = 7;
inline constexpr GLuint roomDistances = 8;
inline constexpr GLuint shapes = 9;
inline constexpr GLuint backFaces = 11;
inline constexpr GLuint screen = 13;
} // namespace unit

/// A cube of radiance and distance, and where it was captured.
struct Probe {
    const gl::Texture* cube = nullptr;
    glm::vec3 center{0.0F};
};

/// What the passes of one frame share.
class Context {
public:
    /// Fills `table` with the pieces as they stand at the frame's time.
    Context(Frame& drawn, const Inputs& shown, const Settings& chosen, gl::TexelBuffer& table);

    /// Starts a pass with the stage's uniforms and the table of pieces bound.
    void bind(const gl::Pass& pass) const;
    /// The same, through a view of its own.
    void bind(const gl::Pass& pass, const View& view) const;

    /// With searches of fixed length, so that caustics do not change with what is chosen for the eye's rays.
    [[nodiscard]] Context forPhotons() const;

    [[nodiscard]] glm::mat4 placement(const Piece& piece) const { return inputs.placement(piece, frame.time()); }
    [[nodiscard]] glsl::PieceUniforms uniformsOf(const Piece& piece) const;
    /// With the pass's program and the uniforms that are bound.
    void drawMesh(const gl::Pass& pass, const Piece& piece, Faces faces = Faces::OfMaterial) const;
    /// The pixels of a view that a piece may cover.
    [[nodiscard]] std::optional<gl::Viewport> footprint(const Piece& piece, const View& view) const;
    /// The side of a map that is `fraction` of the usual one.
    [[nodiscard]] int mapSide(float fraction = 1.0F) const;

    Frame& frame;
    const Inputs& inputs;
    const Settings& settings;

private:
    const gl::TexelBuffer& table_;
    glsl::StageUniforms stage_;
};

} // namespace vitrine::reflections
