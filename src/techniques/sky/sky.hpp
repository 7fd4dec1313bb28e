#pragma once

#include "gpu/frame.hpp"
#include "techniques/sky/atmosphere.hpp"
#include "techniques/sky/sky_panorama.hpp"
#include "shaders/common/sky_uniforms.glsl"

#include <optional>

namespace vitrine {

/// What lies below the horizon, behind a lone model.
enum class Backdrop {
    Haze, ///< The horizon's own colour, which a low sun turns olive.
    Slate,
    Studio, ///< Dark all over, in place of the sky too, so that something pale stands out.
};

/// A clear sky with a few clouds, and the sunlight and ambient light that go with it.
class Sky {
public:
    Sky() = default;
    explicit Sky(Ozone ozone) : ozone_(ozone) {}

    /// Takes a photographed sky in place of the clear one, and of every Backdrop. It turns about the vertical so that
    /// its sun stands over `towardSun`. Needs no GL.
    void use(std::shared_ptr<const SkyPanorama> panorama);
    [[nodiscard]] bool isPanorama() const { return panorama_ != nullptr; }

    /// `towardSun` need not be a unit vector. Recomputes only when it has changed. `sunIrradiance` takes the place of
    /// what the clear sky lets through.
    void update(glm::vec3 towardSun, std::optional<glm::vec3> sunIrradiance = std::nullopt);

    /// Fills the frame's target where `depth` is empty, or everywhere if there is none.
    void draw(Frame& frame, const gl::Texture* depth, Backdrop backdrop = Backdrop::Haze) {
        draw(frame, frame.target(), depth, backdrop);
    }
    void draw(Frame& frame, const gl::Texture& color, const gl::Texture* depth, Backdrop backdrop = Backdrop::Haze);

    /// Fills a pass's target with the light that comes from each direction of its view, the sun's own aside.
    void drawSurroundings(const gl::Pass& pass) const;

    /// For shaders that include common/sky_light.glsl.
    [[nodiscard]] const glsl::SkyUniforms& light() const { return light_; }

private:
    void updateClear(glm::vec3 towardSun);
    void updatePanorama(glm::vec3 towardSun);
    void drawPanorama(const gl::Pass& pass, const gl::Texture& radiance) const;

    Ozone ozone_ = Ozone::Without;
    std::shared_ptr<const SkyPanorama> panorama_;
    glm::mat4 toPanorama_{1.0F};
    gl::Texture seen_;
    gl::Texture sunless_;
    std::optional<glm::vec3> towardSun_;
    glsl::SkyUniforms light_{};
    gl::Texture scattering_;
    gl::Texture cloudNoise_;
    gl::Program program_ = gl::Program::fullscreen("common/sky.frag");
    gl::Program surroundingsProgram_ = gl::Program::fullscreen("common/sky_surroundings.frag");
    gl::Program panoramaProgram_ = gl::Program::fullscreen("common/sky_panorama.frag");
    gl::Program studioProgram_ = gl::Program::fullscreen("common/studio_backdrop.frag");
};

} // namespace vitrine
