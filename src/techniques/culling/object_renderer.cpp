#include "techniques/culling/object_renderer.hpp"

#include "gl/draw_state.hpp"
#include "gpu/placed_call.hpp"

namespace vitrine::culling {

void ObjectRenderer::begin(Submitter& submitter, Output output) {
    submitter_ = &submitter;
    output_ = output;
    work_ = {};
    drawn_.clear();
    emitters_.clear();
    emitterRuns_.clear();
}

void ObjectRenderer::drawStyle(const gl::Pass& pass, std::uint32_t style, Source source,
                               const std::function<void()>& submit) const {
    const Style& used = gpu_.catalogue().styles[style];
    if (output_ == Output::Emission && !used.emits()) {
        return;
    }
    if (used.material && (output_ != Output::Depth || used.cutout)) {
        drawOwnMaterial(pass, used, source, submit);
    } else {
        useSharedMaps(pass, used, source);
        submit();
    }
}

void ObjectRenderer::drawOwnMaterial(const gl::Pass& pass, const Style& style, Source source,
                                     const std::function<void()>& submit) const {
    const Material& material = *style.material;
    const DrawCall call{.submit =
                            [&](const gl::Pass&, const DrawRequest& request) {
                                gpu_.ownMaterials().bind(pass, material, request);
                                submit();
                            },
                        .material = &material,
                        .fullMaterial = true};
    const PlacedCall placed{.call = &call, .anisotropy = anisotropy, .textureBias = textureBias};
    if (output_ == Output::Depth) {
        placed.use(pass, ownDepthProgram_, {{"PLAN", true}, {"BLENDED", false}}).drawShape(pass);
    } else if (output_ == Output::Emission) {
        placed
            .use(pass, emissionProgram_,
                 {{"SOURCE", source}, {"COLOR_MAP", material.unlit && style.colorMap}, {"NORMAL_MAP", false}})
            .draw(pass);
    } else {
        const bool plan = output_ == Output::Plan;
        placed
            .use(pass, ownSurfaceProgram_,
                 {{"SOURCE", source},
                  {"PLAN", plan},
                  {"LABELS", output_ == Output::Labels},
                  {"NORMAL_MAP", style.normalMap && !plan}})
            .draw(pass);
    }
}

void ObjectRenderer::useSharedMaps(const gl::Pass& pass, const Style& style, Source source) const {
    if (output_ == Output::Depth) {
        pass.program(depthProgram_, {{"CUTOUT", style.cutout}});
    } else {
        pass.program(surfaceProgram_, {{"SOURCE", source},
                                       {"PLAN", output_ == Output::Plan},
                                       {"LABELS", output_ == Output::Labels},
                                       {"TWO_SIDED", style.twoSided},
                                       {"CUTOUT", style.cutout},
                                       {"COLOR_MAP", style.colorMap},
                                       {"NORMAL_MAP", style.normalMap && output_ != Output::Plan}});
    }
    gl::setFaces(pass, style.twoSided ? gl::DrawnFaces::Both : gl::DrawnFaces::Front);
    gpu_.bindMaps(pass, style.cutout ? 1.0F : anisotropy); // An outline must not depend on it.
}

void ObjectRenderer::draw(const gl::Pass& pass, std::span<Draw> draws) {
    const Catalogue& catalogue = gpu_.catalogue();
    const auto styleOf = [&catalogue](const Draw& draw) { return catalogue.shapes[draw.shape].style; };
    sorter_.sort(draws, catalogue.styles.size(), styleOf);
    forEachRun(draws, styleOf, [&](std::span<Draw> run) {
        if (catalogue.styles[styleOf(run.front())].emits()) {
            emitters_.insert(emitters_.end(), run.begin(), run.end());
            emitterRuns_.push_back(run.size());
        }
        drawStyle(pass, styleOf(run.front()), submitter_->source(), [&] { submitter_->submit(pass, run, work_); });
    });

    for (const Draw& draw : draws) {
        work_.triangles += catalogue.shapes[draw.shape].indexCount / 3;
    }
    work_.objects += draws.size();
    drawn_.insert(drawn_.end(), draws.begin(), draws.end());
}

void ObjectRenderer::drawEmittersOf(const gl::Pass& pass, const ObjectRenderer& other) {
    emitters_ = other.emitters_;
    std::span<Draw> rest = emitters_;
    for (const std::size_t length : other.emitterRuns_) {
        drawStyle(pass, gpu_.catalogue().shapes[rest.front().shape].style, submitter_->source(),
                  [&] { submitter_->submit(pass, rest.first(length), work_); });
        rest = rest.subspan(length);
    }
}

} // namespace vitrine::culling
