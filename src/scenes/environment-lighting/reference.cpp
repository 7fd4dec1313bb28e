#include "scenes/environment-lighting/reference.hpp"

#include "reference/layered_bsdf.hpp"
#include "scenes/environment-lighting/bsdfs.hpp"
#include "techniques/environment/sun_extraction.hpp"

namespace vitrine::environment {
namespace {

std::shared_ptr<const reference::Bsdf> bsdfOf(const Look& look) {
    if (const auto* rough = std::get_if<RoughLook>(&look)) {
        return std::make_shared<const RoughBsdf>(*rough);
    }
    if (const auto* coated = std::get_if<CoatedLook>(&look)) {
        return std::make_shared<const CoatedBsdf>(coated->coating);
    }
    return std::make_shared<const reference::GlassBsdf>(glm::vec3(std::get<GlassLook>(look).index));
}

} // namespace

void Reference::draw(Frame& frame, const World& world, const std::shared_ptr<const Looks>& looks,
                     const std::shared_ptr<const Panorama>& panorama, const ReferenceSettings& settings) {
    if (panorama != paths_.panorama) {
        paths_.panorama = panorama;
        paths_.causticSun.reset();
        if (SunAndRest split = separateSun(*panorama, false); split.sun.shines()) {
            paths_.causticSun = {{split.sun.toward, split.sun.irradiance},
                                 std::make_shared<const Panorama>(std::move(split.rest))};
        }
    }
    if (looks != looks_) {
        looks_ = looks;
        paths_.otherBsdf = bsdfOf(looks->other);
        paths_.unlit = keepsFinish(looks->other);
        paths_.layeredBsdf =
            keepsFinish(looks->other)
                ? std::make_shared<const reference::LayeredBsdf>(std::get<RoughLook>(looks->other).color)
                : nullptr;
        paths_.bsdfs.clear();
        for (const auto& [name, look] : looks->byName) {
            paths_.bsdfs[name] = bsdfOf(look);
        }
    }
    paths_.emitters = false;
    paths_.bounces = settings.bounces;
    paths_.causticPhotons = paths_.causticSun ? std::min(1500 * settings.samples, 200'000) : 0;
    paths_.causticRadius = 0.0015F * world.contentInfo().bounds.diagonal();

    const gl::Texture& traced = truth_.tracePaths(
        frame, {"lighting/trace", "Uploads the picture that the CPU has path traced"}, world, paths_, settings.samples);
    coverage_.ensure({.format = gl::Format::R8, .size = frame.size()});
    frame
        .pass({"lighting/traced", "Shows the traced picture, and notes where it has geometry"},
              {.color = {frame.target(), coverage_}})
        .program(program_)
        .textures({traced})
        .drawFullscreen();
    frame.setCoverage(coverage_);
    frame.count("paths", static_cast<double>(frame.size().area()) * settings.samples);
}

} // namespace vitrine::environment
