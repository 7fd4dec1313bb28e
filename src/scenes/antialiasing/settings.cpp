#include "scenes/antialiasing/settings.hpp"

namespace vitrine::aa {
namespace {

void declareTemporal(Parameters& p, TemporalSettings& s) {
    p.integer("history", s.history, {1, 60}, "Frames in the mean of a pixel that stands still");
    p.integer("moving-history", s.movingHistory, {1, 60},
              "Frames in the mean of one that moves; more is smoother and softer");
    p.choice("clamp", s.clamp,
             {{HistoryClamp::Off, "off", "History is trusted, and leaves trails"},
              {HistoryClamp::Box, "box", "To the range of the 3x3 samples around", "Timothy Lottes, TSSAA, 2011"},
              {HistoryClamp::Variance, "variance", "To their mean and spread",
               "Marco Salvi, An Excursion in Temporal Supersampling, 2016"}},
             "How history that no longer fits the picture is corrected");
    p.toggle("keep-flicker", s.keepFlicker, "Widen the clamp where samples keep flickering, as on a thin wire")
        .when([&s] { return s.clamp != HistoryClamp::Off; });
    p.toggle("reproject", s.reproject, "Fetch history from where the surface was");
    p.toggle("drop-uncovered", s.dropUncovered, "Forget history that belongs to a nearer surface, which has moved on");
    p.toggle("sharp-history", s.sharpHistory, "Resample history with Catmull-Rom; otherwise bilinearly");
}

void declareScaling(Parameters& p, Settings& s) {
    ScaleSettings& scaling = s.scaling;
    p.choice("resolution", scaling.resolution,
             {{Resolution::Native, "native", "That of the picture"},
              {Resolution::Fixed, "fixed", "A scale of your choice"},
              {Resolution::Dynamic, "dynamic", "A controller holds the frame time",
               "Doug Binks, Dynamic Resolution Rendering, 2011; Gabriyel Wong and Jianliang Wang, Automatic "
               "Load-Balancing Shader Framework, 2009"}},
             "How many pixels are drawn");
    p.number("scale", scaling.scale, {0.25F, 2.0F}, "Of width and height; above 1 is supersampling").when([&scaling] {
        return scaling.resolution == Resolution::Fixed;
    });
    p.choice("upscaler", s.upscaler,
             {{Upscaler::Point, "point", "The nearest pixel"},
              {Upscaler::Bilinear, "bilinear"},
              {Upscaler::Bicubic, "bicubic", "Catmull-Rom"},
              {Upscaler::TwoFrame, "two-frame", "Two frames half a pixel apart",
               "Doug Binks, Dynamic Resolution Rendering, 2011"},
              {Upscaler::Temporal, "temporal", "Jittered frames gathered at the picture's own size"}},
             "How the drawn pixels are enlarged; method=temporal does that itself")
        .when([&s] { return s.scaled() && s.method != Method::Temporal; });
    p.number("two-frame-fade", s.twoFrameFade, {0.0F, 8.0F}, "How fast motion fades the older frame").when([&s] {
        return s.resolver() == Upscaler::TwoFrame;
    });
}

void declareController(Parameters& p, ScaleSettings& s) {
    p.choice("clock", s.clock,
             {{Clock::Model, "model", "2 ms and model-load times the square of the scale, on any machine"},
              {Clock::Measured, "measured", "This machine's, in the window and in bench; a still keeps max-scale"}},
             "Where frame times come from");
    p.number("model-load", s.modelLoad, {5.0F, 200.0F}, "Milliseconds for the pixels at scale 1").when([&s] {
        return s.clock == Clock::Model;
    });
    p.number("target-ms", s.goal.milliseconds, {4.0F, 250.0F}, "The frame time to hold");
    p.number("min-scale", s.goal.scales.min, {0.25F, 1.0F}, "The lowest scale");
    p.number("max-scale", s.goal.scales.max, {0.5F, 2.0F}, "The highest scale, for which buffers are allocated");
    p.number("gain-p", s.goal.gains.proportional, {0.0F, 1.0F}, "Proportional gain");
    p.number("gain-i", s.goal.gains.integral, {0.0F, 1.0F}, "Integral gain; without it an offset remains");
    p.number("gain-d", s.goal.gains.derivative, {0.0F, 1.0F}, "Derivative gain");
}

} // namespace

std::optional<Upscaler> Settings::resolver() const {
    if (method == Method::Temporal) {
        return Upscaler::Temporal;
    }
    return scaled() ? std::optional(upscaler) : std::nullopt;
}

void declareSettings(Parameters& parameters, Settings& settings) {
    Parameters& p = parameters;
    Settings& s = settings;
    p.choice(
        "method", s.method,
        {{Method::None, "none", "One sample a pixel", "", "Each pixel shows whatever lies at its centre."},
         {Method::Msaa, "msaa", "Four samples of coverage, and one of the material",
          "Kurt Akeley, RealityEngine Graphics, 1993",
          "Four samples of coverage are kept for each pixel, and each is lit. It smooths the edges of triangles, but "
          "not detail within them.",
          "multisampling"},
         {Method::Mlaa, "mlaa", "Redraws the staircases of the finished picture as slopes",
          "Alexander Reshetov, Morphological Antialiasing, 2009",
          "It finds the staircases of the finished picture, and blends by the area under the line that they suggest. "
          "What fell between the samples stays lost.",
          "morphological"},
         {Method::Lines, "lines", "Cables as lines of exact coverage",
          "Stephen Coy, Simplified High-Quality Anti-Aliased Lines, 2009",
          "Cables are widened on screen and given their exact coverage, so they never break up. MLAA does the rest."},
         {Method::Temporal, "temporal", "Jittered frames, averaged along their motion",
          "Brian Karis, High-Quality Temporal Supersampling, 2014",
          "Each frame samples another place in the pixel, and joins a mean that follows the surfaces. The history is "
          "clamped to what is there now (Salvi, An Excursion in Temporal Supersampling, 2016), or it would leave "
          "ghosts.",
          "TAA, TXAA"},
         {Method::Reference, "reference", "Many samples a pixel",
          "Paul Haeberli and Kurt Akeley, The Accumulation Buffer, 1990",
          "64 renderings are averaged over the pixel, in linear light.", "SSAA, supersampling"}},
        "How edges and fine detail are smoothed");
    p.number("orbit", s.orbit, {-30.0F, 30.0F}, "Turns the camera about its target, in degrees a second");
    p.integer("reference-samples", s.referenceSamples, {1, 256}, "Samples a pixel").when([&s] {
        return s.method == Method::Reference;
    });

    p.group("Temporal", [&s] { return s.resolver() == Upscaler::Temporal; });
    declareTemporal(p, s.temporal);

    p.group("Lines", [&s] { return s.method == Method::Lines; });
    p.number("line-softness", s.lines.softness, {0.01F, 4.0F}, "The width of the filter, in pixels; near 0 is jagged");
    p.toggle("lines-over-mlaa", s.linesOverMlaa, "Smooth everything else with MLAA first");
    p.toggle("wireframe", s.wireframe, "Also draw the edges of your model, or of what stands still");
    p.number("line-width", s.lines.width, {0.1F, 8.0F}, "Of the wireframe, in pixels").when([&s] {
        return s.wireframe;
    });

    p.group("MLAA", [&s] { return s.usesMlaa(); });
    p.integer("mlaa-threshold", s.mlaa.threshold, {1, 128}, "The difference in a channel, of 255, that makes an edge");
    p.integer("mlaa-reach", s.mlaa.reach, {1, 128}, "How far a run is followed each way, in pixels");

    p.group("Resolution", [&s] { return s.method != Method::Reference; });
    declareScaling(p, s);
    p.group("Controller", [&s] { return s.scaled() && s.scaling.resolution == Resolution::Dynamic; });
    declareController(p, s.scaling);
}

} // namespace vitrine::aa
