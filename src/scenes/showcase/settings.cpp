#include "scenes/showcase/settings.hpp"

#include "scene/world_loading.hpp"

namespace vitrine::showcase {
namespace {

void declareTuning(Parameters& p, Settings& s) {
    const auto details = [](std::string fast, std::string fine) -> std::vector<Named<Detail>> {
        return {{Detail::Automatic, "auto", "Fast in the built-in court, and fine on your model"},
                {Detail::Fast, "fast", std::move(fast)},
                {Detail::Fine, "fine", std::move(fine)}};
    };
    const auto realtime = [&s] { return s.method == Method::Realtime; };
    p.group("Tuning");
    p.choice("shadow-detail", s.shadowDetail,
             details("Two cascades, with hard edges", "Four cascades, with soft shadows"), "How the cascades are drawn")
        .when(realtime)
        .when([&s] { return s.on().shadows; });
    p.number("shadow-distance", s.shadowDistance, {4.0F, 200.0F}, "How far they reach, in the scene's metres")
        .when(realtime)
        .when([&s] { return s.on().shadows; });
    p.choice("ao-detail", s.occlusionDetail, details("One slice at half size", "Several slices at full size"),
             "How GTAO is drawn")
        .when(realtime)
        .when([&s] { return s.on().occlusion; });
    p.number("ao-radius", s.occlusionRadius, {0.1F, 5.0F}, "How far occluders count, in the scene's metres").when([&s] {
        return s.on().occlusion;
    });
    p.number("lantern-light", s.lanternLight, {0.0F, 4.0F}, "A factor of the lanterns' brightness").when([&s] {
        return s.on().lanterns;
    });
    p.number("glow-gain", s.glowGain, {0.0F, 2.0F}, "How much of the bright light glows").when([&s] {
        return s.glows;
    });
}

} // namespace

void declareSettings(Parameters& p, Settings& s) {
    p.choice(
        "method", s.method,
        {{Method::Plain, "plain", "None of the six", "",
          "The set under the sun and the sky, with every technique switched off."},
         {Method::Realtime, "realtime", "Each as its own scene has it, with its credits", "",
          "Terrain, cascaded shadows, ambient occlusion, many lights, an isosurface and soft particles share one "
          "G-buffer. Each is the class that its own scene shows."},
         {Method::Reference, "reference", "Ray-traced occlusion and shadows, the marched field, integrated smoke", "",
          "Occlusion and shadows are ray traced, the field is marched and the smoke is integrated. The rest is as in "
          "real time."}},
        "How the techniques are drawn");
    p.number("tour", s.tourSpeed, {0.0F, 4.0F}, "How fast the camera sways around the court");
    p.direction("sun", s.towardSun, "The direction towards the sun");
    p.toggle("glow", s.glows, "The pyramid glow of camera-effects");

    Switches& on = s.switches;
    p.group("Techniques", [&s] { return s.method != Method::Plain; });
    p.toggle("terrain", on.terrain, "Tessellated mountains and their lake; for your object, the court too");
    p.toggle("shadows", on.shadows, "Cascaded sun shadows");
    p.toggle("ao", on.occlusion, "Ambient occlusion by GTAO");
    p.toggle("lanterns", on.lanterns, "Hundreds of lights through the light pre-pass");
    p.toggle("isosurface", on.isosurface, "Molten metaballs by marching cubes");
    p.toggle("particles", on.particles, "Soft smoke, sparks and mist");

    declareTuning(p, s);
    p.group("Input");
    declareModelOptions(p, s.model);
}

} // namespace vitrine::showcase
