#include "scene/sky_loading.hpp"

#include "io/image/panoramas.hpp"
#include "pipeline/pipeline.hpp"
#include "techniques/environment/sun_extraction.hpp"

namespace vitrine {

std::shared_ptr<const SkyPanorama> loadSky(const std::filesystem::path& file, ContentInfo& content) {
    io::PanoramaFile read = io::readPanorama(file);
    std::ranges::copy(read.warnings, std::back_inserter(content.warnings));
    const auto [sun, rest] = environment::separateSun(Panorama(narrowedPanorama(read.radiance, 1024)), true);
    if (!sun.shines()) {
        content.warnings.push_back(file.string() + ": it has no sun, so its light casts no shadows in this scene");
    }
    content.towardSun = sun.shines() ? sun.toward : PipelineSettings().towardSun;
    return std::make_shared<const SkyPanorama>(SkyPanorama{std::move(read.radiance),
                                                           Panorama(narrowedPanorama(rest, 256)),
                                                           {glm::normalize(*content.towardSun), sun.irradiance}});
}

} // namespace vitrine
