#include "techniques/camera/bokeh.hpp"

#include "gl/indirect.hpp"
#include "shaders/camera-effects/highlight_uniforms.glsl"

namespace vitrine::optics {
namespace {

constexpr int tileSide = 8; // As in bokeh_gather.frag.
constexpr std::size_t bytesForHighlight = 12;
/// A draw command for strips of four vertices, whose instances the reduction counts up.
constexpr std::array<GLuint, 4> noHighlights{4, 0, 0, 0};

} // namespace

void Bokeh::declare(Buffers& buffers) {
    buffers.push_back(
        {"far-field", "The blurred layer behind the plane of focus, for method=bokeh", BufferKind::Light});
    buffers.push_back({"near-field", "The one in front, times its coverage", BufferKind::Light});
}

void Bokeh::draw(Frame& frame, const gl::Texture& target, const Defocus& defocus, const BokehSettings& settings) {
    reduce(frame, defocus, settings);
    scatter(frame, defocus);
    const float spread = 0.5F * defocus.lens.iris.outerRadius();
    const gl::Texture& tiles =
        nearTiles_.find(frame, {"lens/tiles", "Finds the widest foreground blur that can reach each tile"}, halved_,
                        {Largest::NegativeAlpha, tileSide, spread, spread * defocus.largestRadius});

    farGathered_.ensure(halved_.spec());
    nearGathered_.ensure(halved_.spec());
    far_.ensure({.format = gl::Format::Rgba16F, .size = halved_.size(), .filter = gl::Filter::Linear});
    near_.ensure(far_.spec());
    {
        const auto pass = frame.pass({"lens/gather", "Gathers the near and the far layer over the shape of the iris"},
                                     {.color = {farGathered_, nearGathered_}});
        bindLens(pass, frame.view(), defocus, settings.taps);
        pass.program(gatherProgram_).textures({halved_, tiles}).drawFullscreen(gl::Loops(2 * settings.taps));
    }
    frame.pass({"lens/smooth", "Joins neighbouring texels' taps, and adds the highlights"}, {.color = {far_, near_}})
        .program(smoothProgram_)
        .textures({halved_, farGathered_, nearGathered_, sprites_})
        .drawFullscreen();
    const auto pass =
        frame.pass({"lens/combine", "Lays the two blurred layers over the sharp picture"}, {.color = target});
    bindLens(pass, frame.view(), defocus);
    pass.program(combineProgram_).textures({defocus.color, defocus.depth, far_, near_}).drawFullscreen();
    frame.expose("far-field", far_);
    frame.expose("near-field", near_);
    frame.count("lens-taps", settings.taps);
}

void Bokeh::reduce(Frame& frame, const Defocus& defocus, const BokehSettings& settings) {
    if (halved_.ensure({.format = gl::Format::Rgba16F, .size = frame.size().dividedBy(2)})) {
        // Room for every texel: a list that overflowed would keep whichever came first, and flicker.
        highlights_ = gl::Buffer(sizeof(noHighlights) + (bytesForHighlight * halved_.size().area()));
        highlightLayout_.emplace();
        highlightLayout_->describe({{0, 3, 0, GL_UNSIGNED_INT, gl::Integers::AsIntegers}}, {.divisor = 1});
        highlightLayout_->setVertices(highlights_, bytesForHighlight, 0, sizeof(noHighlights));
    }
    const auto pass =
        frame.pass({"lens/reduce", "Halves the picture with its circles of confusion, and lists the highlights"},
                   {.color = halved_});
    glNamedBufferSubData(highlights_.name(), 0, sizeof(noHighlights), noHighlights.data());
    bindLens(pass, frame.view(), defocus);
    pass.program(reduceProgram_, {{"SCATTER", settings.scatterHighlights}})
        .textures({defocus.color, defocus.depth})
        .storage({highlights_})
        .uniforms(glsl::HighlightUniforms{.threshold = settings.highlightThreshold}, gl::UniformSlot::Draw)
        .drawFullscreen();
    glMemoryBarrier(GL_COMMAND_BARRIER_BIT | GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT | GL_BUFFER_UPDATE_BARRIER_BIT);
}

void Bokeh::scatter(Frame& frame, const Defocus& defocus) {
    sprites_.ensure({.format = gl::Format::Rgba32F, .size = {halved_.size().width, 2 * halved_.size().height}});
    const auto pass = frame.pass({"lens/sprites", "Draws an iris for each highlight"},
                                 {.color = sprites_, .blend = gl::Blend::Add, .clearColor = glm::vec4(0.0F)});
    bindLens(pass, frame.view(), defocus);
    pass.program(spriteProgram_).textures({halved_});
    highlightLayout_->bind();
    gl::drawArraysIndirect(pass, GL_TRIANGLE_STRIP, highlights_);
}

} // namespace vitrine::optics
