#pragma once

#include "gpu/frame.hpp"
#include "techniques/environment/environment.hpp"
#include "techniques/environment/light_cells.hpp"
#include "techniques/environment/shadow_proxies.hpp"
#include "techniques/shadows/shadow_casters.hpp"
#include "shaders/environment-lighting/batch_uniforms.glsl"

namespace vitrine::environment {

/// The sun's depth map, around the casters alone.
class SunDepth {
public:
    static void declare(Buffers& buffers);

    /// Fills in the uniforms that look it up.
    const gl::Texture& draw(Frame& frame, const ShadowProxies& casters, const Sun& sun,
                            glsl::EnvironmentUniforms& uniforms);

private:
    gl::Texture map_;
    ShadowCasters painter_;
};

struct LightSettings {
    int count = 16;
    int relaxation = 12;
    int mapSide = 256;
    bool wide = true;       ///< Lobes take each light to be as wide as its cell.
    float softness = 0.12F; ///< How far off blockers are taken to be, in radii of the casters.
    float regularisation = 0.1F;

    bool operator==(const LightSettings&) const = default;
};

/// Sixteen lights with their maps.
struct LightBatch {
    glsl::BatchUniforms uniforms{};
    gl::Texture maps;
};

/// Lights that are sampled from a panorama, with one orthographic shadow map each.
class SampledLights {
public:
    static void declare(Buffers& buffers);

    std::span<const LightBatch> draw(Frame& frame, const ShadowProxies& casters, const Environment& environment,
                                     const LightSettings& settings);
    void exposeCells(Frame& frame);

private:
    void sample(const ShadowProxies& casters, const Environment& environment);
    void drawMaps(Frame& frame, const ShadowProxies& casters, std::size_t batch) const;

    std::shared_ptr<const Panorama> panorama_;
    LightSettings settings_;
    glm::vec4 ball_{0.0F}; ///< Around the casters: its centre and radius.
    std::vector<LightCell> cells_;
    std::vector<LightBatch> batches_;
    gl::Texture cellPicture_;
    bool cellsDrawn_ = false;
    ShadowCasters painter_;
};

} // namespace vitrine::environment
