#include "scenes/reflections/reference.hpp"

namespace vitrine::reflections {
namespace {

class MetalBsdf final : public reference::SpecularBsdf {
public:
    explicit MetalBsdf(const Substance& metal) : metal_(metal) {}

    [[nodiscard]] std::optional<reference::Scatter> scatter(const reference::SurfacePoint& point,
                                                            glm::vec3 /*unit*/) const override {
        return reference::Scatter{.direction = glm::reflect(-point.toEye, point.normal),
                                  .weight = reflectance(metal_, std::max(glm::dot(point.toEye, point.normal), 0.0F)),
                                  .specular = true};
    }

private:
    Substance metal_;
};

std::shared_ptr<const reference::Bsdf> bsdfOf(const Substance& substance) {
    if (substance.isGlass()) {
        return std::make_shared<const reference::GlassBsdf>(substance.index, substance.absorption);
    }
    return std::make_shared<const MetalBsdf>(substance);
}

/// The buffer `hit`.
struct MirroredHit {
    glm::vec3 eye{0.0F};
    std::vector<const Material*> shiny;

    [[nodiscard]] glm::vec4 operator()(const TracedPixel& pixel) const {
        const reference::Hit& hit = pixel.hit;
        if (std::ranges::find(shiny, hit.material) == shiny.end()) {
            return glm::vec4(0.0F);
        }
        const glm::vec3 direction = glm::reflect(glm::normalize(hit.position - eye), hit.shadingNormal);
        const std::optional<reference::Hit> next = pixel.rays.intersect({hit.rayOrigin(), direction});
        return {next ? next->position : glm::vec3(0.0F), 1.0F};
    }

    bool operator==(const MirroredHit&) const = default;
};

} // namespace

void Reference::draw(Frame& frame, const Showroom& showroom, const Settings& settings) {
    const auto materialOf = [&](const Piece& piece) -> const Material& {
        return showroom.world.instances()[piece.instance].body.model().materials.front();
    };
    if (!std::ranges::equal(substances_, showroom.pieces, {}, {}, &Piece::substance)) {
        substances_.clear();
        for (const Piece& piece : showroom.pieces) {
            substances_.push_back(piece.substance);
            paths_.bsdfs[materialOf(piece).name] = bsdfOf(piece.substance);
        }
        paths_.otherBsdf = std::make_shared<const reference::DiffuseBsdf>();
    }
    paths_.spot = showroom.spot;
    paths_.panorama = showroom.backdrop;
    paths_.ambient = showroom.ambient;
    paths_.emitters = false;
    paths_.bounces = 0;
    // Caustics are blurred over about two pixels, and there are photons enough to fill that smoothly.
    const int height = std::clamp(frame.size().height, 90, 1440);
    paths_.causticPhotons = settings.caustics.enabled && showroom.hasRoom() ? 6 * height * height : 0;
    paths_.causticRadius = 10.0F * showroom.unit / static_cast<float>(height);

    if (frame.wants("hit")) {
        MirroredHit estimator{.eye = frame.view().camera.pose.eye};
        for (const Piece& piece : showroom.pieces) {
            estimator.shiny.push_back(piece.isMirror() ? nullptr : &materialOf(piece));
        }
        frame.expose("hit",
                     hits_.trace(frame, {"inspect/hits", "Uploads where the mirrored rays end, as traced on the CPU"},
                                 showroom.world, estimator,
                                 {.format = gl::Format::Rgba32F, .background = glm::vec4(0.0F)}),
                     {-4.0F * showroom.unit, 4.0F * showroom.unit});
    }
    light_.tracePaths(frame, {"reflection/trace", "Uploads the picture that the CPU has path traced"}, showroom.world,
                      paths_, settings.referenceSamples);
    light_.show(frame);
    frame.count("photons", paths_.causticPhotons);
}

} // namespace vitrine::reflections
