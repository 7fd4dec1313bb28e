#pragma once

namespace vitrine::reflections {

/// The first four are the values of SEARCH in the shaders.
enum class Method { CubeMap, Parallax, DistanceMap, ScreenSpace, Layered, Reference };
/// The values of SURFACES in lookup.frag.
enum class Refraction { Single = 1, TwoSurface };
enum class MirrorMethod { Planar, LookUp };
enum class Fresnel { Exact, Schlick };

struct CausticSettings {
    bool enabled = true;
    int photons = 48;         ///< Along a side of each piece's grid.
    float splatRadius = 1.6F; ///< The least, in texels.
    bool adaptive = true;
    bool countFlux = false;
};

/// How the pieces are drawn.
struct Settings {
    Method method = Method::Layered;
    Refraction refraction = Refraction::TwoSurface;
    MirrorMethod mirror = MirrorMethod::Planar;
    Fresnel fresnel = Fresnel::Exact;
    float mapScale = 0.36F; ///< The side of a cube map over the picture's height.
    int linearSteps = 4;
    int secantSteps = 4;
    int rounds = 1;
    int screenSteps = 32;
    float screenThickness = 0.25F;
    int shapeSteps = 16;
    int bounces = 6;
    float leastWeight = 0.2F;
    CausticSettings caustics;
    int referenceSamples = 48;

    /// Through a distance map or over the screen.
    [[nodiscard]] int stepsInSearch() const { return linearSteps + secantSteps + screenSteps + 8; }
    /// Of one colour's path, which may search two shapes and the room at each bounce.
    [[nodiscard]] int stepsInPath() const { return (bounces + 1) * (2 * shapeSteps + linearSteps + secantSteps + 8); }
    [[nodiscard]] bool usesProbes() const { return method < Method::Layered; }
};

} // namespace vitrine::reflections
