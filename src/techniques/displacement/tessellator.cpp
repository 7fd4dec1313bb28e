#include "techniques/displacement/tessellator.hpp"

#include "gl/draw_state.hpp"
#include "gpu/mesh_capture.hpp"
#include "shaders/displacement/patch_uniforms.glsl"

namespace vitrine::displacement {
namespace {

/// Patches that are culled together.
constexpr std::size_t runLength = 16;
constexpr float highestLevel = 64.0F;

/// A software driver is ten times slower in draws of many thousand triangles, which one patch of a panel can make.
std::size_t patchesPerDraw(const PatchSurface& surface, const TessellationSettings& settings) {
    if (settings.metric == Metric::Uniform) {
        return settings.level <= 12.0F ? runLength : 1;
    }
    return surface.curved ? runLength / 4 : 1;
}

void useVariant(const gl::Pass& pass, const gl::Program& program, const TessellationSettings& settings, bool curved,
                PatchOutput output, std::optional<gl::Define> extra = std::nullopt) {
    const gl::Define metric("METRIC", settings.metric);
    const gl::Define spacing("SPACING", settings.spacing);
    const gl::Define domain("TRIANGLES", settings.domain);
    const gl::Define base("BICUBIC", curved && settings.base == BaseSurface::CatmullClark);
    if (extra) {
        pass.program(program, {{"OUTPUT", output}, metric, spacing, domain, base, *extra});
    } else {
        pass.program(program, {{"OUTPUT", output}, metric, spacing, domain, base});
    }
}

} // namespace

PatchViewer PatchViewer::of(const View& view) {
    return {.worldToClip = view.worldToClip(), .eye = view.camera.pose.eye, .pixelAngle = view.uniforms(0.0).rayScale};
}

Tessellator::Tessellator(const PatchSurface& surface, const ReliefTextures& textures)
    : surface_(surface), textures_(textures), corners_(std::as_bytes(std::span(surface.patches))) {
    const std::span<const Patch> patches(surface.patches);
    for (std::size_t first = 0; first < patches.size(); first += runLength) {
        runBounds_.push_back(baseBoundsOf(patches.subspan(first, std::min(runLength, patches.size() - first))));
    }
    // Six vectors of three floats, and then six of four.
    static_assert(sizeof(PatchCorner) == 6 * (sizeof(glm::vec3) + sizeof(glm::vec4)));
    layout_.setVertices(corners_, sizeof(PatchCorner));
    for (GLuint index = 0; index < 6; ++index) {
        layout_.describe({{index, 3, index * sizeof(glm::vec3)},
                          {6 + index, 4, (6 * sizeof(glm::vec3)) + (index * sizeof(glm::vec4))}});
    }
}

template <class Draw>
std::size_t Tessellator::forEachRun(const PatchDraw& options, const Draw& draw) const {
    const TessellationSettings& settings = options.settings;
    const float reach = surface_.relief->depth * options.heightScale;
    const std::size_t perDraw = patchesPerDraw(surface_, settings);
    std::size_t sent = 0;
    for (std::size_t first = 0; first < surface_.patches.size(); first += perDraw) {
        const Bounds& base = runBounds_[first / runLength];
        if (!settings.culling || Bounds{base.min - reach, base.max + reach}.mayBeSeenBy(options.viewer.worldToClip)) {
            const std::size_t count = std::min(perDraw, surface_.patches.size() - first);
            draw([&] {
                glDrawArraysInstanced(GL_PATCHES, static_cast<GLint>(4 * first), static_cast<GLsizei>(4 * count),
                                      settings.domain == Domain::Triangles ? 2 : 1);
            });
            sent += count;
        }
    }
    return sent;
}

void Tessellator::bind(const gl::Pass& pass, const PatchDraw& options, float sink) const {
    const TessellationSettings& settings = options.settings;
    const bool hides = settings.culling && surface_.curved && options.viewer.pixelAngle > 0.0F;
    textures_.bind(pass, options.heightScale);
    pass.uniforms(glsl::ReliefPatchUniforms{
        .worldToClip = options.viewer.worldToClip,
        .eye = options.viewer.eye,
        .hiddenCosine = hides ? hiddenCosineAt(options.heightScale) : -2.0F,
        .pixelWidth = options.viewer.pixelWidth,
        .pixelAngle = options.viewer.pixelAngle,
        .targetPixels = settings.metric == Metric::Error ? settings.errorPixels : settings.edgePixels,
        .maxLevel = settings.metric == Metric::Uniform ? settings.level : highestLevel,
        .displacement = options.displaced ? surface_.relief->depth * options.heightScale : 0.0F,
        .sink = sink,
        .closeSeams = settings.closeSeams ? 1 : 0});
    layout_.bind();
    glPatchParameteri(GL_PATCH_VERTICES, 4);
}

std::size_t Tessellator::draw(const gl::Pass& pass, const PatchDraw& options, PatchLook look) const {
    const TessellationSettings& settings = options.settings;
    if (look == PatchLook::Wireframe || look == PatchLook::Cracks) {
        useVariant(pass, wireframeProgram_, settings, surface_.curved, PatchOutput::Wireframe,
                   gl::Define("CRACKS", look == PatchLook::Cracks));
    } else {
        useVariant(pass, surfaceProgram_, settings, surface_.curved, PatchOutput::Surfaces,
                   gl::Define("NORMAL_MAP", look == PatchLook::NormalMapped));
    }
    gl::setFaces(pass, surface_.curved && look != PatchLook::Cracks ? gl::DrawnFaces::Front : gl::DrawnFaces::Both);
    bind(pass, options, 0.0F);
    return forEachRun(options, [](const auto& drawRun) { drawRun(); });
}

void Tessellator::drawDepth(const gl::Pass& pass, const PatchDraw& options, float sink) const {
    useVariant(pass, shapeProgram_, options.settings, surface_.curved, PatchOutput::Depth);
    gl::setFaces(pass, gl::DrawnFaces::Both);
    bind(pass, options, sink);
    forEachRun(options, [](const auto& drawRun) { drawRun(); });
}

Mesh Tessellator::capture(PatchDraw options) const {
    options.settings.culling = false;
    MeshCapture captured;
    useVariant(captured.pass(), shapeProgram_, options.settings, surface_.curved, PatchOutput::Capture);
    bind(captured.pass(), options, 0.0F);
    forEachRun(options, [&captured](const auto& drawRun) { captured.add(drawRun); });
    return captured.take();
}

} // namespace vitrine::displacement
