#include "techniques/terrain/tessellation.hpp"

#include <utility>

namespace vitrine::terrain {

void TessellatedTerrain::prepare(Frame& frame, const Landscape& landscape, const View& inWorld,
                                 const TessellationSettings& settings, bool culling) {
    const View view = landscape.local(inWorld);
    const auto pass = frame.pass({"terrain/cull", "Picks the patches that are in view, on the CPU"});
    landscape_ = &landscape;
    settings_ = settings;
    const PatchGrid& patches = landscape.patches();
    const glm::vec2 halfExtent = view.camera.halfExtent(view.size.aspect());
    uniforms_ = {.eye = view.camera.pose.eye,
                 .focalPixels = 0.5F * view.size.vec().y / halfExtent.y,
                 .forward = -view.camera.axes()[2],
                 .cornerCosine = 1.0F / glm::length(glm::vec3(halfExtent, 1.0F)),
                 .patches = {patches.size().width, patches.size().height},
                 .patchCells = patches.patchCells(),
                 .maxLevel = static_cast<float>(settings.maxLevel),
                 .targetPixels = settings.metric == Metric::Error ? settings.errorPixels : settings.edgePixels,
                 .farDistance = settings.farDistance,
                 .silhouette = settings.silhouette};

    // Adaptive levels are known to the GPU alone; a dozen segments a side is usual.
    const int level = std::min(settings.metric == Metric::Samples ? patches.patchCells() : 12, settings.maxLevel);
    const int patchesPerDraw = std::max(settings.drawSize / (2 * level * level), 1);
    runs_.clear();
    const glm::mat4 worldToClip = view.worldToClip();
    int drawn = 0;
    for (int index = 0; std::cmp_less(index, patches.size().area()); ++index) {
        const glm::ivec2 patch(index % patches.size().width, index / patches.size().width);
        const Range<float> heights = patches.summaries().at(patch.x, patch.y).heights;
        if (culling && !landscape.ground().boundsOf(patches.regionOf(patch), heights).mayBeSeenBy(worldToClip)) {
            continue;
        }
        if (runs_.empty() || runs_.back().first + runs_.back().count != index || runs_.back().count == patchesPerDraw) {
            runs_.push_back({.first = index});
        }
        ++runs_.back().count;
        ++drawn;
    }
    frame.count("patches", drawn);
}

void TessellatedTerrain::bind(const gl::Pass& pass, const glm::mat4& worldToClip, MeshOutput output) const {
    glsl::TessellationUniforms uniforms = uniforms_;
    uniforms.worldToClip = worldToClip;
    landscape_->bind(pass);
    pass.program(output == MeshOutput::Inspection ? inspectProgram_ : depthProgram_,
                 {{"OUTPUT", output},
                  {"METRIC", settings_.metric},
                  {"INTEGER_SPACING", settings_.spacing},
                  {"PER_PATCH", settings_.factors}})
        .textures({landscape_->summaries()}, 1)
        .uniforms(uniforms);
    pass.useNoVertices();
    glPatchParameteri(GL_PATCH_VERTICES, 1);
}

void TessellatedTerrain::draw(const gl::Pass& /*pass*/, std::size_t index) const {
    glDrawArrays(GL_PATCHES, runs_[index].first, runs_[index].count);
}

} // namespace vitrine::terrain
