#include "scenes/camera-effects/settings.hpp"

namespace vitrine::optics {
namespace {

constexpr auto importanceCredit =
    "Balázs Tóth, László Szirmay-Kalos and Tamás Umenhoffer, Efficient Post-Processing with Importance Sampling, 2009";
constexpr auto reinhardCredit = "Erik Reinhard, Michael Stark, Peter Shirley and James Ferwerda, Photographic Tone "
                                "Reproduction for Digital Images, 2002";
constexpr auto jimenezCredit = "Jorge Jimenez, Next Generation Post Processing in Call of Duty: Advanced Warfare, 2014";

void declareLens(Parameters& p, Settings& s) {
    const auto bokeh = [&s] { return s.method == Method::Bokeh; };
    p.length("aperture", s.aperture, {0.0F, 0.3F}, "The lens's diameter, in model units; 0 keeps everything sharp");
    p.choice("focus", s.focus,
             {{Focus::Target, "target", "What the camera orbits"},
              {Focus::Distance, "distance", "A click on the picture sets it"}},
             "What is sharp");
    p.length("focus-distance", s.focusDistance, {0.2F, 60.0F}, "Along the view axis, in model units").when([&s] {
        return s.focus == Focus::Distance;
    });
    p.integer("blades", s.blades, {0, 9}, "Sides of the iris; under 3 it is round").when([&s] {
        return s.method >= Method::Bokeh;
    });
    p.number("largest-blur", s.largestBlur, {0.2F, 8.0F}, "The largest radius of blur, in percent of the height")
        .when([&s] { return s.filters(); });
    p.integer("lens-taps", s.bokeh.taps, {4, 128}, "For each layer").when(bokeh);
    p.toggle("scatter-highlights", s.bokeh.scatterHighlights, "Draw small bright lights as sprites of the iris")
        .when(bokeh);
    p.number("highlight-threshold", s.bokeh.highlightThreshold, {0.5F, 30.0F}, "The luminance from which they are")
        .when([&s, bokeh] { return bokeh() && s.bokeh.scatterHighlights; });
    p.integer("importance-taps", s.disc.gaussianTaps, {2, 64}, "Taps, all of the same weight").when([&s] {
        return s.method == Method::Importance;
    });
    p.toggle("reject-sharp-taps", s.disc.rejectSharpTaps, "Keep a sharp foreground out of the blur behind it")
        .when([&s] { return s.method == Method::Disc || s.method == Method::Importance; });
}

void declareShutter(Parameters& p, Settings& s) {
    const auto blurs = [&s] { return s.filters() && s.shutterSeconds > 0.0F; };
    const auto byMatrices = [&s, blurs] { return blurs() && s.motionBlur == MotionBlurMethod::Matrices; };
    p.number("shutter", s.shutterSeconds, {0.0F, 0.25F}, "The exposure, in seconds; 0 freezes motion");
    p.choice("motion-blur", s.motionBlur,
             {{MotionBlurMethod::Matrices, "matrices", "Along each pixel's own motion, with no velocity buffer",
               "Ben Padget, Efficient Real-Time Motion Blur for Multiple Rigid Objects, 2009"},
              {MotionBlurMethod::Streaks, "streaks", "Also beyond a body's outline",
               "Morgan McGuire, Padraic Hennessy, Michael Bukowski and Brian Osman, A Reconstruction Filter for "
               "Plausible Motion Blur, 2012"}},
             "How motion is blurred; both take it from one matrix for each body")
        .when(blurs);
    p.integer("shutter-taps", s.shutterTaps, {2, 64}, "The most taps along a streak").when(blurs);
    p.number("longest-streak", s.longestStreak, {0.2F, 10.0F}, "To each side, in percent of the height").when(blurs);
    p.toggle("reject-other-bodies", s.matrices.rejectOtherBodies, "Leave out taps on another body, which make a halo")
        .when(byMatrices);
    p.toggle("taps-by-speed", s.matrices.tapsBySpeed, "Take fewer taps where motion is slow").when(byMatrices);
}

void declareBloom(Parameters& p, BloomSettings& s) {
    const auto on = [&s] { return s.filter != BloomFilter::Off; };
    const auto byImportance = [&s] { return s.filter == BloomFilter::Importance; };
    p.choice(
        "glow", s.filter,
        {{BloomFilter::Off, "off"},
         {BloomFilter::Direct, "direct", "A Gaussian of n by n taps"},
         {BloomFilter::Separable, "separable", "The same in two passes of n"},
         {BloomFilter::Bilinear, "bilinear", "The same, with two taps in each fetch",
          "Christian Sigg and Markus Hadwiger, Fast Third-Order Texture Filtering, 2005"},
         {BloomFilter::Importance, "importance", "A few equal taps at the Gaussian's quantiles", importanceCredit},
         {BloomFilter::Pyramid, "pyramid", "Down a chain of halved pictures and up again", jimenezCredit, "", "bloom"}},
        "The filter that spreads bright light");
    p.number("glow-threshold", s.threshold, {0.0F, 10.0F}, "The luminance above which light glows").when(on);
    p.number("glow-gain", s.gain, {0.0F, 4.0F}, "How much of that light is added").when(on);
    p.number("glow-sigma", s.sigma, {0.2F, 6.0F}, "The Gaussian's deviation, in percent of the height").when([&s, on] {
        return on() && s.filter != BloomFilter::Pyramid;
    });
    p.integer("glow-taps", s.importanceTaps, {1, 33}, "Along each axis").when(byImportance);
    p.choice(
         "glow-quantiles", s.quantiles,
         {{Quantiles::Midpoints, "midpoints", "The middles of parts of equal mass"},
          {Quantiles::Borders, "borders", "The borders between them, which blur less",
           "Balázs Tóth and László Szirmay-Kalos, Fast Filtering and Tone Mapping Using Importance Sampling, 2007"}},
         "Where the taps lie")
        .when(byImportance);
    p.number("glow-spread", s.spread, {0.0F, 1.0F}, "The fraction that each level passes on to the wider ones")
        .when([&s] { return s.filter == BloomFilter::Pyramid; });
    p.number("glow-trail", s.trail, {0.0F, 0.98F}, "The fraction of the glow that is left after 1/60 s").when(on);
}

void declareTone(Parameters& p, Settings& s) {
    const auto local = [&s] { return s.toneOperator == ToneOperator::Local; };
    p.choice("tone-map", s.toneOperator,
             {{ToneOperator::Clipped, "clipped", "Exposure alone"},
              {ToneOperator::Global, "global", "L / (1 + L)", reinhardCredit},
              {ToneOperator::Local, "local", "L / (1 + the mean around it)", reinhardCredit},
              {ToneOperator::Filmic, "filmic", "The curve of every other scene",
               "Krzysztof Narkowicz, ACES Filmic Tone Mapping Curve, 2016"}},
             "How light is fitted to the display");
    p.number("white", s.white, {0.0F, 20.0F}, "The exposed luminance that comes out white; 0 for none").when([&s] {
        return s.toneOperator == ToneOperator::Global;
    });
    p.integer("local-scales", s.surround.scales, {1, Surround::maxScales}, "Doublings of the widest surround")
        .when(local);
    p.number("local-edge", s.surround.edgeThreshold, {0.01F, 2.0F},
             "The contrast at which a surround stops growing; more gives halos")
        .when(local);
}

void declareEye(Parameters& p, Settings& s) {
    AutoExposureSettings& eye = s.eye;
    const auto adapts = [&eye] { return eye.metering != Metering::Off; };
    const auto lags = [&s, adapts] { return adapts() && s.blackoutStops > 0.0F; };
    p.choice("adaptation", eye.metering,
             {{Metering::Off, "off", "A fixed exposure"},
              {Metering::LogMean, "log-mean", "The geometric mean", reinhardCredit},
              {Metering::Mean, "mean", "The arithmetic mean, which a few lights can sway",
               "Grzegorz Krawczyk, Karol Myszkowski and Hans-Peter Seidel, Perceptual Effects in Real-Time Tone "
               "Mapping, 2005"}},
             "The luminance that the eye adapts to");
    p.toggle("automatic-key", eye.automaticKey, "Show a dim scene dim and a bright one bright").when(adapts);
    p.number("key", eye.key, {0.02F, 0.8F}, "What the adapted luminance is exposed to").when([&eye, adapts] {
        return adapts() && !eye.automaticKey;
    });
    p.toggle("night-vision", s.nightVision, "Let the rods, which see no colour, take over in the dark");
    const auto absolute = [&s] { return s.nightVision || s.eye.automaticKey; };
    p.number("nits", eye.nitsPerUnit, {0.01F, 10'000.0F}, "The luminance in cd/m2 that a value of 1 stands for")
        .when(absolute);
    p.number("rod-nits", eye.rodNits, {0.001F, 3.0F}, "The luminance at which rods do half of the seeing").when([&s] {
        return s.nightVision;
    });
    p.number("blackout", s.blackoutStops, {0.0F, 12.0F},
             "Stops by which all light falls, for two seconds in every four");
    p.number("cone-time", eye.coneSeconds, {0.02F, 3.0F}, "The time constant of adaptation in the light, in seconds")
        .when(lags);
    p.number("rod-time", eye.rodSeconds, {0.02F, 3.0F}, "And in the dark").when(lags);
}

} // namespace

void declareSettings(Parameters& parameters, Settings& settings) {
    Parameters& p = parameters;
    Settings& s = settings;
    p.choice(
        "method", s.method,
        {{Method::None, "none", "A pinhole, and no time", "",
          "Everything is in focus, and nothing moves during the exposure."},
         {Method::Disc, "disc", "Thirteen taps over each pixel's circle of confusion",
          "Guennadi Riguer, Natalya Tatarchuk and John Isidoro, Real-Time Depth of Field Simulation, 2003",
          "Each pixel averages thirteen taps over its own circle of confusion. A blurred foreground cannot spread over "
          "what is sharp, so its outline stays hard.",
          "Poisson disc"},
         {Method::Importance, "importance", "Equal taps that sample a Gaussian", importanceCredit,
          "Taps of equal weight lie at the quantiles of a Gaussian, so none is spent where it would hardly count."},
         {Method::Bokeh, "bokeh", "Near and far layers, with highlights in the shape of the iris",
          std::string(jimenezCredit) + "; Guillaume Abadie, A Life of a Bokeh, 2018",
          "Near and far layers are gathered at half size, so that a blurred foreground spreads over what is behind it. "
          "Highlights are drawn as sprites in the shape of the iris.",
          "DOF"},
         {Method::Reference, "reference", "Many renderings through the lens and over the exposure",
          "Paul Haeberli and Kurt Akeley, The Accumulation Buffer, 1990",
          "Many renderings through the lens and over the exposure are averaged. It sees behind outlines, which no "
          "filter can.",
          "accumulation buffer"}},
        "How depth of field is made; none and reference decide the motion blur too");
    p.integer("reference-samples", s.referenceSamples, {1, 512}, "Points of the lens and moments of the exposure")
        .when([&s] { return s.method == Method::Reference; });
    p.number("orbit", s.orbit, {-90.0F, 90.0F}, "Turns the camera about its target, in degrees a second");
    p.toggle("ride", s.ride, "Let the carousel carry the camera");

    p.group("Lens", [&s] { return s.method != Method::None; });
    declareLens(p, s);
    p.group("Shutter", [&s] { return s.method != Method::None; });
    declareShutter(p, s);
    p.group("Glow");
    declareBloom(p, s.bloom);
    p.group("Tone mapping");
    declareTone(p, s);
    p.group("Eye");
    declareEye(p, s);
}

} // namespace vitrine::optics
