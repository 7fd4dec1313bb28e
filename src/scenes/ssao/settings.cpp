#include "scenes/ssao/settings.hpp"

namespace vitrine::ssao {
namespace {

void declareGtao(Parameters& p, GtaoSettings& s) {
    p.integer("slices", s.slices, {1, 16}, "Planes through the view direction, each searched both ways");
    p.integer("steps", s.steps, {1, 32}, "Depth samples to each side of a slice");
    p.toggle("half-resolution", s.halfResolution, "Estimate at half size, then upsample by depth");
    p.toggle("bitmask", s.bitmask, "Let light pass behind thin occluders; otherwise all under the horizon is blocked");
    p.number("thickness", s.thickness, {0.01F, 4.0F}, "How deep a visible surface is taken to be, in radii");
    p.number("thickness-growth", s.thicknessGrowth, {0.0F, 4.0F}, "Thickness added at the far end of the search");
    p.number("step-spacing", s.spacing, {0.0F, 1.0F}, "0 spreads steps evenly; 1 crowds them near the pixel");
    p.number("gain", s.gain, {0.5F, 2.0F}, "Scales occlusion, to make up for occluders that the search cannot see");
    p.integer("depth-mips", s.depthMips, {0, 4}, "Smaller depth levels for far samples, which keep them in the cache");
    p.integer("denoise", s.denoisePasses, {0, 3}, "Passes of the edge-aware 3x3 filter");
    p.number("edge-tolerance", s.edgeTolerance, {0.1F, 16.0F}, "How far off a pixel's plane filters reach, in texels")
        .when([&s] { return s.denoisePasses > 0 || s.halfResolution; });
    p.toggle("temporal", s.temporal, "Vary the samples from frame to frame, and average them through reprojection");
}

void declareTextbook(Parameters& p, TextbookSettings& s) {
    p.number("textbook-bias", s.bias, {0.0F, 0.25F}, "How far behind a surface a point must be to count, in radii");
    p.toggle("textbook-range-check", s.rangeCheck, "Fade out occluders that are far in front");
    p.toggle("textbook-blur", s.blur, "The 4x4 box that hides the rotation pattern");
}

void declareCrytek(Parameters& p, CrytekSettings& s) {
    using Probes = CrytekSettings::Probes;
    using Scramble = CrytekSettings::Scramble;
    using Blur = CrytekSettings::Blur;
    p.choice("crytek-probes", s.probes, {{Probes::Eight, "8"}, {Probes::Sixteen, "16"}, {Probes::TwentyFour, "24"}},
             "Probes in the ball, in sets of eight cube corners");
    p.number("crytek-length", s.firstLength, {0.001F, 0.05F}, "Where probe lengths start, as a fraction of the screen");
    p.number("crytek-growth", s.growth, {0.0F, 4.0F}, "Each probe is longer than the last by this over their number");
    p.number("crytek-depth-scale", s.depthScale, {0.25F, 8.0F}, "How deep the ball is for its width");
    p.choice("crytek-scramble", s.scramble,
             {{Scramble::Rotate, "rotate", "One of 16 rotations"},
              {Scramble::Reflect, "reflect", "One of 16 mirrors, as Crysis shipped"},
              {Scramble::Off, "off", "The same probes everywhere, which bands"}},
             "How probes vary over a 4x4 tile");
    p.toggle("crytek-range-check", s.rangeCheck, "Fall back to one half behind things that are far in front");
    p.toggle("crytek-contrast", s.contrast, "The final curve, which lifts a plane from 0.5 to 0.75");
    p.integer("crytek-depth-level", s.depthLevel, {0, 2}, "Probe a depth buffer halved this many times");
    p.choice("crytek-blur", s.blur, {{Blur::DepthAware, "depth-aware"}, {Blur::Box, "box"}, {Blur::Off, "off"}},
             "The 4x4 filter that matches the tile");
    p.number("crytek-blur-tolerance", s.blurTolerance, {0.001F, 0.5F}, "The relative depth step that stops the blur")
        .when([&s] { return s.blur == Blur::DepthAware; });
}

void declareHbao(Parameters& p, HbaoSettings& s, const std::function<bool()>& multisampled) {
    using Search = HbaoSettings::Search;
    using Falloff = HbaoSettings::Falloff;
    using Snap = HbaoSettings::Snap;
    const auto horizon = [&s] { return s.search == Search::Horizon; };
    const auto blurred = [&s] { return s.blurReach > 0; };
    p.choice("hbao-search", s.search,
             {{Search::Horizon, "horizon", "The highest point in each direction"},
              {Search::MarchInSpace, "march-3d", "Separate rays, in even steps through space"},
              {Search::MarchOnScreen, "march-2d", "Separate rays, in even steps on screen"}},
             "How occluders are found");
    p.integer("hbao-directions", s.directions, {1, 32}, "Directions around the pixel");
    p.integer("hbao-steps", s.steps, {1, 64}, "Samples in each direction");
    p.integer("hbao-rays", s.rays, {3, 8}, "Rays in each direction").when(std::not_fn(horizon));
    p.number("hbao-angle-bias", s.angleBiasDegrees, {0.0F, 60.0F},
             "Ignores occluders this low, in degrees: hides facets");
    p.number("hbao-strength", s.strength, {0.0F, 4.0F}, "Scales occlusion");
    p.choice("hbao-falloff", s.falloff,
             {{Falloff::Quadratic, "quadratic"}, {Falloff::Linear, "linear"}, {Falloff::None, "none"}},
             "How an occluder fades towards the radius");
    p.toggle("hbao-attenuate-each", s.attenuateEachSample, "Fade each rise of the horizon, not just its final point")
        .when(horizon)
        .when([&s] { return s.falloff != Falloff::None; });
    p.choice("hbao-snap", s.snap,
             {{Snap::EachSample, "sample", "Every sample"},
              {Snap::Step, "step", "The first sample and the step, which bands"}},
             "What is snapped to texel centres")
        .when(horizon);
    p.toggle("hbao-grounding", s.grounded, "Measure each sample from its own tangent, which cancels the snapping error")
        .when(horizon);
    p.toggle("hbao-jitter", s.jitter, "Turn the directions and offset the steps from pixel to pixel");
    p.toggle("hbao-half-resolution", s.halfResolution, "Estimate at half size, and upsample inside the blur");
    p.integer("hbao-blur", s.blurReach, {0, 10}, "The bilateral blur's reach in pixels: 4 is 9x9, 10 is 21x21");
    p.number("hbao-blur-depth", s.blurDepthSigma, {0.005F, 2.0F}, "The blur's standard deviation in depth, in radii")
        .when(blurred);
    p.toggle("hbao-edge-samples", s.blurEdgeSamples, "Blur edge pixels once for each MSAA sample")
        .when(blurred)
        .when(multisampled);
}

void declareVariance(Parameters& p, VarianceSettings& s) {
    using Estimator = VarianceSettings::Estimator;
    const auto chebyshev = [&s] { return s.estimator == Estimator::Chebyshev; };
    p.choice("variance-estimator", s.estimator,
             {{Estimator::Chebyshev, "chebyshev", "A bound on the fraction of neighbours in front"},
              {Estimator::UnsharpMask, "unsharp", "Depth minus blurred depth",
               "Thomas Luft, Carsten Colditz and Oliver Deussen, Image Enhancement by Unsharp Masking the Depth "
               "Buffer, 2006"}},
             "What is made of the filtered depth");
    p.integer("variance-box", s.reach, {1, 32}, "The box filter's reach, in pixels to each side");
    p.toggle("variance-mipmaps", s.mipmapped, "Widen the box near the camera through mipmaps, to span one radius");
    p.number("variance-floor", s.leastDeviation, {0.0001F, 1.0F},
             "The least deviation, in radii: keeps shallow creases light")
        .when(chebyshev);
    p.number("variance-correction", s.correction, {0.0F, 16.0F}, "Variance added back, to lighten large depth steps")
        .when(chebyshev);
    p.number("variance-unsharp-strength", s.unsharpStrength, {0.0F, 8.0F}, "Darkening for each radius behind the mean")
        .when(std::not_fn(chebyshev));
}

void declareGather(Parameters& p, GatherSettings& s, bool& backFaces) {
    p.integer("gather-directions", s.directions, {2, 12}, "Directions of four taps each: 8 to 48 taps");
    p.number("gather-intensity", s.intensity, {0.0F, 8.0F}, "Scales occlusion");
    p.number("gather-distance-scale", s.distanceScale, {0.0F, 16.0F}, "How fast an occluder fades, per radius");
    p.number("gather-bias", s.bias, {0.0F, 0.9F}, "Narrows the cone about the normal in which occluders count");
    p.toggle("gather-quadratic", s.quadraticFalloff, "Fade with the square of the distance");
    p.toggle("gather-back-faces", backFaces, "Draw back faces too, and let them occlude");
    p.toggle("gather-two-radii", s.twoRadii, "Add a second pass at a quarter of the radius");
    p.toggle("gather-lod", s.distanceLod, "Use fewer directions in the distance");
    p.length("gather-lod-distance", s.lodDistance, {1.0F, 100.0F}, "The depth at which two directions are left")
        .when([&s] { return s.distanceLod; });
    p.toggle("gather-half-resolution", s.halfResolution, "Estimate at half size");
    p.toggle("gather-blur", s.blur, "A 3x3 bilateral blur");
}

std::vector<Named<Method>> methods() {
    return {
        {Method::Off, "off", "Ambient light reaches everything", "",
         "Every point gets all of the ambient light. Whatever is in shade goes flat, and objects seem to float."},
        {Method::Textbook, "textbook", "64 points in a hemisphere, a range check and a 4x4 blur",
         "John Chapman, SSAO Tutorial, 2011",
         "It scatters 64 points in the hemisphere over each pixel, and counts those that lie behind a position buffer. "
         "A tile of rotations turns banding into noise, which a 4x4 blur removes, across edges too.",
         "LearnOpenGL"},
        {Method::Crytek, "crytek", "How much of a ball is empty, from depth alone",
         "Vladimir Kajalin, Screen-Space Ambient Occlusion, ShaderX7, 2009",
         "It asks how much of a ball of fixed screen size is empty, from depth alone. Half of the ball is under any "
         "surface, so a plane reads 0.75 after the final curve, and outer edges glow.",
         "Crysis"},
        {Method::Hbao, "hbao", "The solid angle under the horizon",
         "Louis Bavoil and Miguel Sainz, Image-Space Horizon-Based Ambient Occlusion, ShaderX7, 2009",
         "It steps outwards in several directions to find the horizon, and takes the solid angle under it, with a "
         "falloff and no cosine. All that is under the horizon counts as solid. The chapter's ray march is here too.",
         "horizon-based"},
        {Method::Variance, "variance", "A bound from the mean and variance of depth, with no noise",
         "Angelo Pesce, Variance Methods for Screen-Space Ambient Occlusion, ShaderX7, 2009",
         "Depth and its square are box filtered, and Chebyshev's inequality bounds how much of the neighbourhood is in "
         "front. There are no samples and so no noise, but nothing broad either. Depth unsharp masking (Luft et al. "
         "2006) uses the mean alone.",
         "VSSAO, unsharp masking"},
        {Method::Gather, "gather", "Neighbouring pixels as point occluders",
         "José María Méndez, A Simple and Practical Approach to SSAO, 2010",
         "Neighbouring pixels act as point occluders, each by its distance and its angle to the normal. It is short "
         "and simple, and grainy."},
        {Method::Gtao, "gtao", "Cosine-weighted slices with a bit mask of blocked sectors",
         "Jorge Jimenez, Xian-Chun Wu, Angelo Pesce and Adrian Jarabo, Practical Real-Time Strategies for Accurate "
         "Indirect Occlusion, 2016; Olivier Therrien, Yannick Levesque and Guillaume Gilet, Screen Space Indirect "
         "Lighting with Visibility Bitmask, 2023",
         "It cuts the hemisphere into slices, and each slice into sectors of equal cosine weight. Every depth sample "
         "sets the bits of the sectors that it covers, so light can pass behind thin things, and counting bits gives "
         "the integral.",
         "ground-truth ambient occlusion, XeGTAO, visibility bitmask"},
        {Method::Reference, "reference", "Ray traced on the CPU: cosine-weighted, with no falloff",
         "Sergey Zhukov, Andrei Iones and Grigorij Kronin, An Ambient Light Illumination Model, 1998",
         "Rays find the cosine-weighted share about the geometric normal that is open within the radius, with no "
         "falloff.",
         "RTAO"}};
}

} // namespace

void declareSettings(Parameters& parameters, Settings& settings, const std::function<bool()>& multisampled) {
    Parameters& p = parameters;
    Settings& s = settings;
    const auto uses = [&s](Method method) { return [&s, method] { return s.method == method; }; };
    const auto lightsScene = [&s] { return s.method != Method::Off && s.shown != Shown::Occlusion; };

    p.choice("method", s.method, methods(), "How occlusion is estimated");
    p.length("radius", s.radius, {0.05F, 5.0F}, "How far an occluder reaches, in model units").when([&s] {
        return s.method != Method::Off && s.method != Method::Crytek;
    });
    p.choice("view", s.shown,
             {{Shown::Shaded, "shaded", "The materials under sun and sky"},
              {Shown::Clay, "clay", "The same light on plain diffuse surfaces"},
              {Shown::Occlusion, "occlusion", "Visibility alone"}},
             "What the picture shows");
    p.toggle("multi-bounce", s.multiBounce, "Give back the light that occluders reflect, by the surface's colour")
        .when(lightsScene);
    p.toggle("occlude-sunlight", s.occludeSunlight, "Darken direct light too: wrong, but a common style")
        .when(lightsScene);

    p.group("GTAO", uses(Method::Gtao));
    declareGtao(p, s.gtao);
    p.group("Textbook", uses(Method::Textbook));
    declareTextbook(p, s.textbook);
    p.group("Crytek", uses(Method::Crytek));
    declareCrytek(p, s.crytek);
    p.group("HBAO", uses(Method::Hbao));
    declareHbao(p, s.hbao, multisampled);
    p.group("Variance", uses(Method::Variance));
    declareVariance(p, s.variance);
    p.group("Gather", uses(Method::Gather));
    declareGather(p, s.gather, s.gatherBackFaces);
    p.group("Reference", uses(Method::Reference));
    p.integer("reference-samples", s.referenceSamples, {1, 4096}, "Rays for each pixel");
}

} // namespace vitrine::ssao
