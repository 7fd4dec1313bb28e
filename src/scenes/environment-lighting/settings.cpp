#include "scenes/environment-lighting/settings.hpp"

#include "scene/world_loading.hpp"

namespace vitrine::environment {
namespace {

std::function<bool()> methodIn(const LightingSettings& s, std::vector<Method> methods) {
    return [&s, methods = std::move(methods)] { return std::ranges::find(methods, s.method) != methods.end(); };
}

void declareMethod(Parameters& p, Method& method) {
    p.choice("method", method,
             {{Method::Hemispheres, "hemispheres", "One colour for the sky, one for the ground, and the sun",
               "Christian Schüler, An Efficient and Physically Plausible Real-Time Shading Model, 2009",
               "The panorama becomes one colour for the sky, one for the ground, and a shadowed sun. A lobe's share of "
               "each follows from where the horizon cuts it."},
              {Method::Prefiltered, "prefiltered", "Harmonics and prefiltered maps, with no shadows",
               "Ramamoorthi and Hanrahan, An Efficient Representation for Irradiance Environment Maps, 2001; Karis, "
               "Real Shading in Unreal Engine 4, 2013",
               "Nine harmonics hold the diffuse light, and a cube map is convolved with each lobe at several widths. "
               "Shading is then a look-up or two, but nothing casts a shadow.",
               "split sum, spherical harmonics, SH"},
              {Method::Lights, "lights", "The panorama as directional lights, with a shadow map each",
               "Barsi, Szirmay-Kalos and Szécsi, Image-Based Illumination on the GPU, 2005",
               "Directions are drawn by brightness and evened out. Each is a light that holds its Voronoi cell, with a "
               "shadow map of its own. Shadows are right, but sharp lobes show the single lights."},
              {Method::VisibilityFit, "visibility-fit", "Harmonics of visibility, fitted to those shadow maps",
               "Colbert and Křivánek, Real-Time Dynamic Shadows for Image-Based Lighting, 2009",
               "Sixteen harmonics of visibility are fitted to which of those lights each pixel sees. Glossy light "
               "samples its lobe, and each sample is weighed by that fit."},
              {Method::Ratio, "ratio", "Prefiltered light, times the fraction of the lights that arrives",
               "Heitz, Hill and McGuire, Combining Analytic Direct Illumination and Stochastic Shadows, 2018",
               "Prefiltered light is multiplied by the fraction of the lights that arrives, with an estimate of "
               "bounced light. Only that fraction is noisy and has to be blurred, so the materials stay sharp.",
               "ratio estimator"},
              {Method::Reference, "reference", "Path traced", "",
               "Paths are traced with the same materials, under the whole panorama."}},
             "How the panorama lights the set");
}

void declareSky(Parameters& p, SkySettings& s, const Surroundings& surroundings) {
    p.group("Panorama");
    p.choice("sky", s.kind,
             {{SkyKind::Seaside, "seaside", "Sun and clouds over the sea"},
              {SkyKind::Studio, "studio", "Four soft lights in a dark room"},
              {SkyKind::Furnace, "furnace", "A radiance of 1 from everywhere"}},
             "The generated panorama; your own replaces all but the furnace");
    p.direction("sun", s.towardSun, "The direction towards the seaside's sun").when([&s, &surroundings] {
        return s.kind == SkyKind::Seaside && !surroundings.isUsers();
    });
    p.number("turn", s.turnDegrees, {0.0F, 359.0F}, "Turns the panorama anticlockwise, in degrees").when([&s] {
        return s.kind != SkyKind::Furnace;
    });
}

void declareLighting(Parameters& p, LightingSettings& s) {
    using enum Method;
    const auto convolved = methodIn(s, {Prefiltered, Ratio});
    p.group("Prefiltering", std::not_fn(methodIn(s, {Reference})));
    p.toggle("separate-sun", s.prefilter.separateSun, "Take the sun out of the panorama, and light with it directly");
    p.toggle("window", s.prefilter.windowed, "Damp the higher harmonics: less ringing, and flatter light")
        .when(convolved);
    p.integer("prefilter-samples", s.prefilter.samples, {1, 96},
              "For a texel of level 1; level n takes n times as many")
        .when(convolved);
    p.toggle("filtered-samples", s.prefilter.filtered,
             "Each sample reads a mip level as wide as its fraction of the lobe")
        .when(convolved);

    p.group("Shadows", methodIn(s, {Lights, VisibilityFit, Ratio}));
    p.integer("lights", s.lights.count, {1, 256}, "Directions sampled from the panorama, with one shadow map each");
    p.integer("relaxation", s.lights.relaxation, {0, 32}, "Rounds of Lloyd's relaxation, which evens them out")
        .when(methodIn(s, {Lights, Ratio}));
    p.integer("map-size", s.lights.mapSide, {32, 512}, "The side of each shadow map, in texels");
    p.toggle("wide-lights", s.lights.wide, "Take each light to be as wide as its cell")
        .when(methodIn(s, {Lights, Ratio}));
    p.number("softness", s.lights.softness, {0.0F, 0.5F}, "How far off blockers are taken to be, in radii of the set")
        .when(methodIn(s, {Ratio}))
        .when([&s] { return s.lights.wide; });
    p.toggle("bounce", s.bounce, "Add light from the floor and from what is in the way, and show them in mirrors")
        .when(methodIn(s, {Ratio}));

    p.group("Visibility fit", methodIn(s, {VisibilityFit}));
    p.number("regularisation", s.lights.regularisation, {0.01F, 2.0F}, "Tikhonov's: calms the fit, and darkens it");
    p.toggle("fit-blur", s.fit.blur, "A 9x9 Gaussian over the coefficients");
    p.integer("glossy-samples", s.fit.glossySamples, {1, 64}, "Samples of the lobe at each pixel");
}

void declareMaterials(Parameters& p, MaterialSettings& s) {
    using Made = SubjectMaterial;
    p.group("Materials");
    p.choice("subject", s.subject,
             {{Made::Own, "own", "Its own colours and roughness, under GGX"},
              {Made::Diffuse, "matte", "Pale plaster"},
              {Made::Phong, "phong", "A power of the angle to the mirror direction",
               "Bui Tuong Phong, Illumination for Computer Generated Pictures, 1975"},
              {Made::BlinnPhong, "blinn-phong", "A power of the angle to the halfway vector",
               "James Blinn, Models of Light Reflection for Computer Synthesized Pictures, 1977"},
              {Made::Normalised, "normalised", "The same, scaled to keep its energy",
               "Christian Schüler, An Efficient and Physically Plausible Real-Time Shading Model, 2009"},
              {Made::Ggx, "ggx", "Microfacets with long tails",
               "Walter et al., Microfacet Models for Refraction through Rough Surfaces, 2007"},
              {Made::Mirror, "mirror", "Polished metal",
               "Blinn and Newell, Texture and Reflection in Computer Generated Images, 1976"},
              {Made::Glass, "glass", "Clear and solid"},
              {Made::Film, "film", "A thin film on black"}},
             "What the statue, or your model, is made of");
    p.number("gloss", s.gloss, {0.0F, 1.0F}, "Of the four shading models: Blinn's exponent is 2^(12 gloss)");
    p.toggle("metallic", s.metallic, "Give those four their colour in the lobe, and no diffuse base");
    p.toggle("white", s.white, "Make every rough material white, for the furnace");
    p.toggle("conserve-energy", s.conserveEnergy,
             "Hold lobe and base to what arrives; otherwise they are as published");

    p.group("Mirror and glass");
    p.choice(
        "metal", s.metal,
        {{Metal::Aluminium, "aluminium"}, {Metal::Silver, "silver"}, {Metal::Gold, "gold"}, {Metal::Copper, "copper"}},
        "The mirror's index of refraction and extinction");
    p.choice("fresnel", s.fresnel,
             {{FresnelFormula::Exact, "exact", "With a complex index"},
              {FresnelFormula::Schlick, "schlick", "A fifth power, from the head-on value up to 1",
               "Christophe Schlick, An Inexpensive BRDF Model for Physically-Based Rendering, 1994"},
              {FresnelFormula::Lazanyi, "lazanyi", "The same, less a term for the dip that metals have",
               "Lazányi and Szirmay-Kalos, Fresnel Term Approximations for Metals, 2005"}},
             "How the mirror's reflectance varies with the angle");
    p.number("glass-index", s.glassIndex, {1.0F, 2.5F}, "The glass's index of refraction");
    p.toggle("refract-twice", s.refractsTwice, "Bend the ray again on its way out, as a ball would");

    p.group("Thin film");
    p.number("film-thickness", s.film.nanometres, {0.0F, 3000.0F}, "Its mean, in nanometres");
    p.number("film-variation", s.filmVariation, {0.0F, 1.0F},
             "How far it varies to either side, as a fraction of that");
    p.number("film-index", s.film.index, {0.2F, 3.0F}, "The film's index of refraction");
    p.number("film-base-index", s.film.baseIndex, {0.2F, 3.0F}, "That of what lies under it");
    p.toggle("film-spectral", s.spectral, "Sum 48 wavelengths; otherwise 650, 510 and 475 nm are red, green and blue");
}

} // namespace

void declareSettings(Parameters& parameters, Settings& settings, const Surroundings& surroundings) {
    const auto traced = methodIn(settings.lighting, {Method::Reference});
    declareMethod(parameters, settings.lighting.method);
    parameters
        .choice("view", settings.shown,
                {{Shown::Shaded, "shaded"},
                 {Shown::Irradiance, "irradiance"},
                 {Shown::Prefiltered, "prefiltered"},
                 {Shown::LightCells, "light-cells"},
                 {Shown::Visibility, "visibility"}},
                "What the picture shows: a buffer, if the method makes it")
        .when(std::not_fn(traced));
    declareSky(parameters, settings.sky, surroundings);
    declareLighting(parameters, settings.lighting);
    declareMaterials(parameters, settings.materials);
    parameters.group("Reference", traced);
    parameters.integer("reference-samples", settings.reference.samples, {1, 256}, "Paths for each pixel");
    parameters.integer("reference-bounces", settings.reference.bounces, {0, 32}, "0 is direct light alone");
    parameters.group("Stage");
    declareUpAxis(parameters, settings.model.up);
    declareAnimation(parameters, settings.model.animation);
    declareGround(parameters, settings.ground);
}

} // namespace vitrine::environment
