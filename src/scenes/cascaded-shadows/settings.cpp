#include "scenes/cascaded-shadows/settings.hpp"

namespace vitrine::csm {
namespace {

const std::string chapter = "Fan Zhang, Alexander Zaprjagaev and Allan Bentham, Practical Cascaded Shadow Maps, 2009";

void declareSplits(Parameters& p, SplitSettings& s, const std::function<bool()>& cascaded) {
    p.integer("cascades", s.cascades, {1, static_cast<int>(maxCascades)}, "Slices of the view, each with its own map");
    p.number("split-blend", s.logShare, {0.0F, 1.0F}, "0 spaces the splits evenly, 1 logarithmically").when(cascaded);
    p.choice("depth-range", s.source,
             {{DepthSource::Bounds, "bounds", "From the set's box: steady while the camera moves"},
              {DepthSource::Visible, "visible", "From the depth buffer, by a reduction that no frame waits for",
               "Andrew Lauritzen, Marco Salvi and Aaron Lefohn, Sample Distribution Shadow Maps, 2011"}},
             "The depths that the splits divide");
    p.length("split-near", s.near, {0.1F, 50.0F}, "Where logarithmic spacing starts, at the nearest").when(cascaded);
    p.length("distance", s.distance, {10.0F, 3000.0F}, "How deep a range is shadowed, from where the set begins");
}

void declareMaps(Parameters& p, CascadeSettings& s, const std::function<bool()>& cascaded) {
    p.integer("map-size", s.mapSize, {128, 4096}, "Texels along each map; single gets as many as all cascades have");
    p.choice("fit", s.fit,
             {{Fit::Tight, "tight", "The smallest box around the slice: sharpest, but edges flicker"},
              {Fit::Exact, "exact", "Around the slice's sphere, moved in whole texels: edges stand still", chapter},
              {Fit::Approximate, "approximate", "The tight box in steps of size, moved in whole texels", chapter}},
             "How a map is placed around its slice");
    p.integer("scale-levels", s.scaleLevels, {2, 256}, "Sizes that the approximate fit chooses from").when([&s] {
        return s.fit == Fit::Approximate;
    });
    p.toggle("align-to-view", s.alignToView, "Turn the tight fit's maps with the camera").when([&s] {
        return s.fit == Fit::Tight;
    });
    p.choice("storage", s.storage,
             {{Storage::Array, "array", "A layer for each map"}, {Storage::Atlas, "atlas", "Tiles of one image"}},
             "Where the maps are kept")
        .when(cascaded);
    p.toggle("culling", s.cull, "Draw into each map only the parts that can shade it");
    p.choice("selection", s.selection,
             {{Selection::Depth, "depth", "The cascade whose slice the pixel is in"},
              {Selection::Containment, "containment", "The finest map that holds the pixel", chapter}},
             "How a pixel chooses its cascade")
        .when(cascaded);
    p.number("blend", s.blend, {0.0F, 0.5F}, "The fraction of a cascade over which it fades into the next")
        .when(cascaded);
    p.choice("coordinates", s.coordinates,
             {{Coordinates::FromDepth, "depth", "Rebuilt from the depth buffer, in one full-screen pass"},
              {Coordinates::Position, "position", "One interpolated position, transformed for each pixel"},
              {Coordinates::Interpolated, "interpolated", "Coordinates in every map, from the vertex shader"}},
             "Where a pixel's place in a map comes from");
}

void declareFilter(Parameters& p, CascadeSettings& s) {
    p.choice("filter", s.filter,
             {{ShadowFilter::Hard, "hard", "One depth test"},
              {ShadowFilter::Pcf, "pcf", "The lit fraction of a box, four texels a gather",
               "William Reeves, David Salesin and Robert Cook, Rendering Antialiased Shadows with Depth Maps, 1987"},
              {ShadowFilter::Variance, "variance", "A bound from blurred and mipmapped moments of depth",
               "William Donnelly and Andrew Lauritzen, Variance Shadow Maps, 2006"},
              {ShadowFilter::ExponentialVariance, "evsm", "Moments of exponentially warped depth, which leak less",
               "Andrew Lauritzen and Michael McCool, Layered Variance Shadow Maps, 2008"},
              {ShadowFilter::Pcss, "pcss", "Sharp at contact, and softer the farther the caster is",
               "Randima Fernando, Percentage-Closer Soft Shadows, 2005"}},
             "How a map becomes visibility");
    const auto boxFiltered = [&s] { return s.filter == ShadowFilter::Pcf || s.prefiltered(); };
    p.number("kernel", s.kernel, {1.0F, 15.0F}, "The narrowest filter, in texels").when(boxFiltered);
    p.length("softness", s.softness, {0.0F, 1.0F}, "The filter's width in every cascade, where that exceeds the kernel")
        .when(boxFiltered);
    p.integer("pcss-samples", s.pcssSamples, {4, 64}, "Gathers that search for casters, and as many that filter")
        .when([&s] { return s.filter == ShadowFilter::Pcss; });
}

void declareMoments(Parameters& p, CascadeSettings& settings) {
    MomentSettings& s = settings.moments;
    p.toggle("mipmaps", s.mipmaps, "Filter the moments to each pixel's footprint");
    p.choice("seam-fix", s.seamFix,
             {{SeamFix::Off, "off", "Derivatives of the map's coordinates, which jump at a split"},
              {SeamFix::Quad, "quad", "Each 2x2 quad of pixels agrees on one cascade", chapter},
              {SeamFix::Gradients, "gradients", "Derivatives in light space, scaled to the cascade", chapter}},
             "How the mip level is kept right across splits")
        .when([&s] { return s.mipmaps; });
    p.toggle("half-floats", s.halfFloats, "Moments in 16 bits, not 32");
    p.number("exponent", s.exponent, {1.0F, 42.0F}, "The steepness of the warp; half floats allow 5.54")
        .when([&settings] { return settings.filter == ShadowFilter::ExponentialVariance; });
    p.number("bleed-reduction", s.bleedReduction, {0.0F, 0.9F}, "Visibility under this becomes shadow");
}

void declareBias(Parameters& p, CascadeSettings& settings) {
    BiasSettings& s = settings.bias;
    p.number("depth-bias", s.constant, {0.0F, 16.0F}, "Moves receivers towards the sun, in texel widths");
    p.number("slope-bias", s.slope, {0.0F, 8.0F}, "Moves casters back, in their own change of depth across a texel");
    p.number("normal-offset", s.normalOffset, {0.0F, 4.0F}, "Moves receivers along their normal; 1 clears a plane");
    p.toggle("receiver-plane", s.receiverPlane, "Test each texel against the receiver's plane, not its centre")
        .when([&settings] { return !settings.prefiltered(); });
    p.toggle("back-faces", s.backFaces, "Only faces turned from the sun cast, which suits closed meshes alone");
}

} // namespace

void declareSettings(Parameters& p, Settings& s) {
    const auto usesMaps = [&s] { return s.usesMaps(); };
    const auto cascaded = [&s] { return s.method == Method::Cascaded && s.shadows.splits.cascades > 1; };
    p.group("Shadows");
    p.choice("method", s.method,
             {{Method::Off, "off", "The sun reaches everything", "", "The sun reaches every surface that faces it."},
              {Method::Single, "single", "One map over the whole view, with as many texels as the cascades",
               "Lance Williams, Casting Curved Shadows on Curved Surfaces, 1978",
               "Depth is drawn once from the sun, and a pixel is in shadow if the map holds something nearer. One map "
               "spreads its texels evenly, so near shadows are blocky while far ones waste detail."},
              {Method::Cascaded, "cascaded", "A map for each slice of the view's depth", chapter,
               "Each slice of the view gets a map that is fitted to it and moves in whole texels, so that edges hold "
               "still. Each pixel picks its cascade, and the filter's width is scaled to match across the splits.",
               "CSM, parallel-split"},
              {Method::Reference, "reference", "Rays to the sun, traced on the CPU", "",
               "Each pixel sends rays to the sun. There are no texels, and so no blocks, acne or bias to tune."}},
             "How the sun's visibility is found");
    p.choice("view", s.shown,
             {{Shown::Shaded, "shaded"},
              {Shown::Shadow, "shadow", "Sun visibility alone"},
              {Shown::Cascades, "cascades", "Red, green, blue and yellow, from near to far"},
              {Shown::Maps, "maps", "The depth maps, over the picture"},
              {Shown::TexelDensity, "texel-density", "Green is a texel a pixel, red a quarter, blue four"},
              {Shown::Frusta, "frusta", "The slices and their maps' boxes, from outside"}},
             "What is shown");
    p.integer("frusta-shown", s.frustaShown, {1, static_cast<int>(maxCascades)}, "Slices that the outside view frames")
        .when([&s] { return s.usesMaps() && s.shown == Shown::Frusta; });
    p.integer("reference-samples", s.referenceSamples, {1, 256},
              "One ray aims at the sun's centre; more cover its disc")
        .when([&s] { return s.method == Method::Reference; });

    p.group("Sun");
    p.direction("sun", s.towardSun, "The direction towards the sun");
    p.number("sun-speed", s.sunSpeed, {-30.0F, 30.0F}, "How fast the sun circles, in degrees a second");
    p.number("sun-size", s.shadows.sunDegrees, {0.0F, 8.0F}, "The sun's diameter in degrees, for PCSS and ray tracing")
        .when([&s] {
            return s.usesMaps() ? s.shadows.filter == ShadowFilter::Pcss
                                : s.method == Method::Reference && s.referenceSamples > 1;
        });

    p.group("Cascades", usesMaps);
    declareSplits(p, s.shadows.splits, cascaded);
    declareMaps(p, s.shadows, cascaded);
    p.group("Filter", usesMaps);
    declareFilter(p, s.shadows);
    p.group("Moments", [&s] { return s.usesMaps() && s.shadows.prefiltered(); });
    declareMoments(p, s.shadows);
    p.group("Bias", usesMaps);
    declareBias(p, s.shadows);
}

} // namespace vitrine::csm
