#include "scene/sky_loading.hpp"

#include "io/image/panoramas.hpp"
#include "pipeline/pipeline.hpp"
#include "techniques/environment/sun_extraction.hpp"

namespace vitrine {

FloatImage loadPanorama(const std::filesystem::path& file, ContentInfo& content) {
    io::PanoramaFile read = io::readPanorama(file);
    std::ranges::copy(read.warnings, std::back_inserter(content.warnings));
    content.lightStops = io::stopsAboveUsual(read.radiance);
    if (content.lightStops != 0) {
        scale(read.radiance, std::ldexp(1.0F, -content.lightStops));
        content.warnings.push_back(fmt::format("{}: it is {} stops {} than a usual panorama, so exposure starts at {}",
                                               file.string(), std::abs(content.lightStops),
                                               content.lightStops > 0 ? "brighter" : "darker", -content.lightStops));
    }
    return std::move(read.radiance);
}

std::shared_ptr<const SkyPanorama> loadSky(const std::filesystem::path& file, ContentInfo& content) {
    FloatImage radiance = loadPanorama(file, content);
    const auto [sun, rest] = environment::separateSun(Panorama(narrowedPanorama(radiance, 1024)), true);
    if (!sun.shines()) {
        content.warnings.push_back(file.string() + ": it has no sun, so its light casts no shadows in this scene");
    }
    content.towardSun = sun.shines() ? sun.toward : PipelineSettings().towardSun;
    return std::make_shared<const SkyPanorama>(SkyPanorama{std::move(radiance),
                                                           Panorama(narrowedPanorama(rest, 256)),
                                                           {glm::normalize(*content.towardSun), sun.irradiance}});
}

} // namespace vitrine
