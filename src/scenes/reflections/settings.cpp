#include "scenes/reflections/settings.hpp"

#include "scene/world_loading.hpp"

namespace vitrine::reflections {
namespace {

void declareMethods(Parameters& p, Settings& s) {
    const std::string distanceImpostors =
        "Szirmay-Kalos, Aszódi, Lazányi and Premecz, Approximate Ray-Tracing on the GPU with Distance Impostors, 2005";
    const std::string layeredMaps =
        "Umenhoffer, Patow and Szirmay-Kalos, Robust Multiple Specular Reflections and Refractions, 2007";
    p.choice("method", s.method,
             {{Method::CubeMap, "cube-map", "Each object's cube map, read by direction alone",
               "Blinn and Newell, Texture and Reflection in Computer Generated Images, 1976",
               "A cube map from each object's centre is read by direction alone. That is right only for what is "
               "infinitely far away, so near things appear in the wrong place.",
               "environment mapping, reflection probe"},
              {Method::Parallax, "parallax", "One stored distance corrects the direction", distanceImpostors,
               "The distance that is stored along the ray's direction corrects that direction once. It takes the "
               "surroundings there for a plane that faces the ray.",
               "parallax correction"},
              {Method::DistanceMap, "distance-map", "A linear and a secant search of the stored distances",
               distanceImpostors + "; " + layeredMaps,
               "A linear search of the stored distances brackets the hit, and secant steps refine it. It finds "
               "whatever the map's centre can see.",
               "distance impostors"},
              {Method::ScreenSpace, "screen-space", "A march over the depth buffer; parallax where it misses",
               "McGuire and Mara, Efficient GPU Screen-Space Ray Tracing, 2014",
               "The ray is marched over the depth buffer, and takes the picture's colour where it hits. What is off "
               "screen or hidden cannot be found, and there it falls back on parallax.",
               "SSR, screen-space reflections"},
              {Method::Layered, "layered", "Many bounces, through layered maps of the objects and one of the room",
               layeredMaps,
               "Rays bounce in and between the objects' own layered distance maps, and end in one map of the room. So "
               "an object can reflect itself, and glass has a far side."},
              {Method::Reference, "reference", "Path tracing, with a photon map for the caustics", "",
               "Path tracing with a photon map, under the same spot and ambient term, with no diffuse bounce."}},
             "How a reflected or refracted ray finds what it meets");

    p.group("Reflections", [&s] { return s.method != Method::Reference; });
    p.choice("refraction", s.refraction,
             {{Refraction::Single, "single", "The front surface alone"},
              {Refraction::TwoSurface, "two-surface", "The back surface too, found in a picture of the back faces",
               "Wyman, An Approximate Image-Space Approach for Interactive Refraction, 2005"}},
             "Which surfaces of glass bend a ray")
        .when([&s] { return s.usesProbes(); });
    p.choice("mirror", s.mirror,
             {{MirrorMethod::Planar, "planar", "The scene drawn again from behind the glass",
               "Diefenbach and Badler, Multi-Pass Pipeline Rendering, 1997"},
              {MirrorMethod::LookUp, "look-up", "By the method, like any other object"}},
             "How the mirror on the wall is drawn");
    p.choice("fresnel", s.fresnel,
             {{Fresnel::Exact, "exact", "Fresnel's equations, with a complex index for metals"},
              {Fresnel::Schlick, "schlick", "A fifth power from the head-on value",
               "Schlick, An Inexpensive BRDF Model for Physically-Based Rendering, 1994"}},
             "How reflectance rises at a slant");
    p.number("map-scale", s.mapScale, {0.05F, 1.5F},
             "The side of the room's cube map over the picture's height; the other maps follow it");
}

void declareSearches(Parameters& p, Settings& s) {
    const auto traced = [&s] { return s.method == Method::DistanceMap || s.method == Method::Layered; };
    const auto layered = [&s] { return s.method == Method::Layered; };
    const auto onScreen = [&s] { return s.method == Method::ScreenSpace; };
    p.integer("linear-steps", s.linearSteps, {1, 80}, "Steps that bracket the hit in a distance map").when(traced);
    p.integer("secant-steps", s.secantSteps, {0, 10}, "The most steps that refine it").when(traced);
    p.integer("rounds", s.rounds, {0, 3},
              "Captures of the objects' maps; each adds a bounce between them (Nielsen and Christensen 2002)")
        .when([&s] { return s.usesProbes(); });
    p.integer("screen-steps", s.screenSteps, {4, 128}, "Steps across the screen").when(onScreen);
    p.length("screen-thickness", s.screenThickness, {0.01F, 2.0F}, "How deep a visible surface is taken to be")
        .when(onScreen);
    p.integer("shape-steps", s.shapeSteps, {2, 64}, "Steps across the whole of an object's layered map").when(layered);
    p.integer("bounces", s.bounces, {0, 16}, "Shiny surfaces that a ray may meet after the first").when(layered);
    p.number("least-weight", s.leastWeight, {0.02F, 0.5F}, "The fraction of a pixel that earns a branch its own ray")
        .when(layered);
}

void declareCaustics(Parameters& p, Settings& s) {
    const auto splatted = [&s] { return s.caustics.enabled && s.method != Method::Reference; };
    p.group("Caustics");
    p.toggle("caustics", s.caustics.enabled,
             "The light that the objects bend, by photon splatting (Szirmay-Kalos et al. 2005; Wyman and Davis 2006)");
    p.integer("photons", s.caustics.photons, {8, 192}, "Photons along a side of the light's view of each object")
        .when(splatted);
    p.number("splat-radius", s.caustics.splatRadius, {1.5F, 8.0F}, "The least radius of a splat, in texels")
        .when(splatted);
    p.toggle("adaptive-splats", s.caustics.adaptive, "Stretch each splat to reach the photons next to it")
        .when(splatted);
    p.toggle("count-flux", s.caustics.countFlux, "Add up the flux of the photons and of the map, which stalls the GPU")
        .when(splatted);
}

void declareContent(Parameters& p, ContentSettings& c) {
    p.group("Content");
    p.choice("material", c.finish,
             {{PieceMaterial::Gold, "gold"},
              {PieceMaterial::Silver, "silver"},
              {PieceMaterial::Copper, "copper"},
              {PieceMaterial::Glass, "glass"}},
             "What the ring, or your model, is made of");
    p.number("index", c.index, {1.0F, 2.5F}, "The refractive index of glass, for green");
    p.number("dispersion", c.dispersion, {0.0F, 0.3F},
             "Of all glass but the ball's: blue's index less red's, over green's less 1. Flint has about 0.05");
    p.direction("light", c.towardLight, "The direction from the objects to the spot light");
    p.choice("input-role", c.role,
             {{InputRole::Object, "object", "Shiny and alone, before a studio backdrop"},
              {InputRole::InSalon, "exhibit", "Shiny, in the salon, which is scaled to fit it"},
              {InputRole::Room, "room", "Matte, with the salon's objects and spot light put on its floor"}},
             "What your model is")
        .atLoad();
    declareUpAxis(p, c.model.up);
    declareAnimation(p, c.model.animation);
}

} // namespace

void declareSettings(Parameters& parameters, Settings& settings, ContentSettings& content) {
    declareMethods(parameters, settings);
    declareSearches(parameters, settings);
    declareCaustics(parameters, settings);
    parameters.group("Reference", [&settings] { return settings.method == Method::Reference; });
    parameters.integer("reference-samples", settings.referenceSamples, {1, 256}, "Paths for each pixel");
    declareContent(parameters, content);
}

} // namespace vitrine::reflections
