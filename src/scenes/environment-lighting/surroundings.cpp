#include "scenes/environment-lighting/surroundings.hpp"

#include "content/gallery/skies.hpp"
#include "core/content_cache.hpp"

#include <fmt/format.h>

namespace vitrine::environment {
namespace {

/// The last seaside is kept, for both sides of a comparison and for every preset of a tour.
std::shared_ptr<const Panorama> generated(const SkySettings& settings) {
    if (settings.kind != SkyKind::Seaside) {
        return std::make_shared<const Panorama>(settings.kind == SkyKind::Studio ? photoStudio()
                                                                                 : FloatImage({256, 128}, 3, 1.0F));
    }
    const glm::vec3 sun = settings.towardSun;
    return contentCache().get(
        "seaside", [sun] { return Panorama(seaAndSky(glm::normalize(glm::dvec3(sun)))); },
        fmt::format("{} {} {}", sun.x, sun.y, sun.z));
}

/// By whole texels, which blurs nothing.
FloatImage turned(FloatImage image, float degrees) {
    const auto texels = std::lround(degrees / 360.0F * image.size().vec().x) % image.width();
    for (int y = 0; y < image.height(); ++y) {
        std::ranges::rotate(image.row(y), image.row(y).begin() + (texels * image.channels()));
    }
    return image;
}

} // namespace

const std::shared_ptr<const Panorama>& Surroundings::panorama(const SkySettings& settings) {
    if (!shown_ || settings != settings_) {
        shown_ = users_ && settings.kind != SkyKind::Furnace ? users_ : generated(settings);
        if (settings.turnDegrees != 0.0F) {
            shown_ = std::make_shared<const Panorama>(turned(shown_->image(), settings.turnDegrees));
        }
        settings_ = settings;
    }
    return shown_;
}

} // namespace vitrine::environment
