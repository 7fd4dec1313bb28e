#include "scenes/displacement/inspector.hpp"

namespace vitrine::displacement {
namespace {

constexpr int surveySide = 64;

glm::dvec2 meanOfRays(const FloatImage& steps) {
    glm::dvec2 sum(0.0);
    double rays = 0.0;
    for (int i = 0; i < surveySide * surveySide; ++i) {
        const glm::dvec2 pixel(steps.at(i % surveySide, i / surveySide, 0),
                               steps.at(i % surveySide, i / surveySide, 1));
        sum += pixel;
        rays += pixel.x > 0.0 ? 1.0 : 0.0;
    }
    return sum / std::max(rays, 1.0);
}

} // namespace

void Inspector::declare(Buffers& buffers) {
    buffers.push_back({"steps", "Samples that each pixel's view ray took"});
    buffers.push_back({"shadow-steps", "Samples that its shadow ray took"});
    buffers.push_back({"hit-error", "From the point drawn to the ray-traced one, in widths of a pixel; at most 64"});
    buffers.push_back({"wrong-hits", "1 where that is more than 4, so its mean is their share"});
    buffers.push_back({"cracks", "1 where the eye sees the inside of the tortoise"});
}

void Inspector::inspect(Frame& frame, const GBuffer& surfaces, const gl::Texture* trueHits, Shown shown) {
    if (shown == Shown::Steps || frame.wants("steps") || frame.wants("shadow-steps")) {
        viewSteps_.ensure({.format = gl::Format::R16F, .size = frame.size()});
        shadowSteps_.ensure(viewSteps_.spec());
        frame
            .pass({"inspect/steps", "Unpacks the steps that each pixel's rays took"},
                  {.color = {viewSteps_, shadowSteps_}})
            .program(stepsProgram_)
            .textures({surfaces.auxiliary})
            .drawFullscreen();
        frame.expose("steps", viewSteps_, {0.0F, 32.0F});
        frame.expose("shadow-steps", shadowSteps_, {0.0F, 16.0F});
    }
    if (needsTruth(frame, shown)) {
        error_.ensure({.format = gl::Format::R32F, .size = frame.size()});
        wrong_.ensure({.format = gl::Format::R8, .size = frame.size()});
        const auto pass = frame.pass({"inspect/error", "Measures each pixel's hit against the traced one"},
                                     {.color = {error_, wrong_}, .clearColor = glm::vec4(0.0F)});
        if (trueHits != nullptr) {
            pass.program(errorProgram_).textures({surfaces.depth, surfaces.auxiliary, *trueHits}).drawFullscreen();
        }
        frame.expose("hit-error", error_, {0.0F, 8.0F});
        frame.expose("wrong-hits", wrong_);
    }
    if (shown == Shown::Steps) {
        showHeat(frame, viewSteps_, 1);
    } else if (shown == Shown::Error && trueHits != nullptr) {
        showHeat(frame, error_, 4);
    }
}

void Inspector::inspectMesh(Frame& frame, const GBuffer& surfaces, const ReliefRenderer& painter, Shown shown) {
    if (shown == Shown::Wireframe) {
        painter.drawAgain(frame.pass({"inspect/mesh", "Draws the tessellated triangles over the picture"},
                                     {.color = frame.target(),
                                      .depth = surfaces.depth,
                                      .depthTest = gl::DepthTest::NearerOrSame,
                                      .writeDepth = false,
                                      .blend = gl::Blend::Premultiplied}),
                          PatchLook::Wireframe);
    }
    if (shown == Shown::Cracks || frame.wants("cracks")) {
        cracks_.ensure({.format = gl::Format::R8, .size = frame.size()});
        crackDepth_.ensure(surfaces.depth.spec());
        crackDepth_.copyFrom(surfaces.depth);
        // Along an outline the far side is as near as the front, and rounding could put it before it.
        painter.drawAgain(
            frame.pass({"inspect/mesh", "Draws the patches again to find the gaps between them"},
                       {.color = cracks_, .depth = crackDepth_, .clearColor = glm::vec4(0.0F), .slopeBias = 2.0F}),
            PatchLook::Cracks);
        frame.expose("cracks", cracks_);
    }
    if (shown == Shown::Cracks) {
        frame
            .pass({"inspect/cracks", "Marks the gaps between patches on the picture"},
                  {.color = frame.target(), .blend = gl::Blend::Premultiplied})
            .program(cracksProgram_)
            .textures({cracks_})
            .drawFullscreen();
    }
}

void Inspector::showHeat(Frame& frame, const gl::Texture& values, int gain) const {
    frame
        .pass({"inspect/heat", "Colours the picture by a buffer's values"},
              {.color = frame.target(), .blend = gl::Blend::Premultiplied})
        .program(heatProgram_, {{"GAIN", gain}})
        .textures({values})
        .drawFullscreen();
}

void Inspector::surveySteps(Frame& frame, const GBuffer& surfaces) {
    survey_.ensure({.format = gl::Format::Rg32F, .size = {surveySide, surveySide}});
    frame.pass({"inspect/survey", "Samples the steps on a coarse grid, for the counters"}, {.color = survey_})
        .program(surveyProgram_)
        .textures({surfaces.auxiliary})
        .drawFullscreen();
    if (frame.exact() || frame.index() == 0) {
        meanSteps_ = meanOfRays(survey_.read());
        readback_ = {}; // What is under way is of other settings.
    } else if (const std::optional<FloatImage> steps = readback_.collect()) {
        meanSteps_ = meanOfRays(*steps);
    } else if (!readback_.pending()) {
        readback_.request(survey_);
    }
    frame.count("steps-per-ray", meanSteps_.x);
    frame.count("shadow-steps-per-ray", meanSteps_.y);
}

} // namespace vitrine::displacement
