#include "techniques/camera/bloom.hpp"

#include "shaders/camera-effects/glow_tap_uniforms.glsl"
#include "shaders/camera-effects/glow_uniforms.glsl"

#include <utility>

namespace vitrine::optics {
namespace {

constexpr int reduction = 4;

gl::TextureSpec specOf(Size size) {
    return {.format = gl::Format::Rgba16F, .size = size, .filter = gl::Filter::Linear};
}

} // namespace

void Bloom::declare(Buffers& buffers) {
    buffers.push_back({"glow-source", "The light above the glow's threshold", BufferKind::Light});
    buffers.push_back({"glow", "That light blurred, before the gain", BufferKind::Light});
}

void Bloom::apply(Frame& frame, const BloomSettings& settings) {
    source_.ensure(specOf(frame.size().dividedBy(reduction)));
    frame.pass({"glow/extract", "Shrinks the picture, and keeps what is bright"}, {.color = source_})
        .program(extractProgram_)
        .textures({frame.target()})
        .uniforms(glsl::CameraGlowUniforms{.threshold = settings.threshold})
        .drawFullscreen();
    const gl::Texture& blurred =
        settings.filter == BloomFilter::Pyramid ? blurByPyramid(frame, settings) : blurByTaps(frame, settings);
    const gl::Texture& bloom = settings.trail > 0.0F ? leaveTrail(frame, blurred, settings.trail) : blurred;
    enlarge(frame.pass({"glow/add", "Adds the glow to the picture"},
                       {.color = frame.target(), .blend = gl::Blend::Premultiplied}),
            bloom, reduction, settings.gain, 1.0F);
    frame.expose("glow-source", source_);
    frame.expose("glow", bloom);
}

const gl::Texture& Bloom::blurByTaps(Frame& frame, const BloomSettings& settings) {
    const float sigma = 0.01F * settings.sigma * frame.size().vec().y / reduction;
    if (settings.filter == BloomFilter::Importance) {
        sampleByImportance(sigma, settings.importanceTaps, settings.quantiles, taps_);
    } else {
        sampleGaussian(sigma, taps_);
    }
    if (settings.filter == BloomFilter::Bilinear) {
        mergeInPairs(taps_);
    }
    glsl::GlowTapUniforms uniforms{.count = static_cast<int>(taps_.size())};
    static_assert(std::size(glsl::GlowTapUniforms{}.taps) == (2 * widestGaussian) + 1);
    std::ranges::transform(taps_, std::begin(uniforms.taps), [](glm::vec2 tap) { return glm::vec4(tap, 0.0F, 0.0F); });

    const bool direct = settings.filter == BloomFilter::Direct;
    const auto blur = [&](const gl::Texture& from, const gl::Texture& to, glm::vec2 way) {
        uniforms.way = way;
        frame.pass({"glow/blur", "Blurs the bright parts with a Gaussian's taps"}, {.color = to})
            .program(tapProgram_, {{"DIRECT", direct}})
            .textures({from})
            .uniforms(uniforms)
            .drawFullscreen(gl::Loops(uniforms.count * (direct ? uniforms.count + 1 : 1)));
    };
    blurred_.ensure(source_.spec());
    if (direct) {
        blur(source_, blurred_, {0.0F, 1.0F});
    } else {
        const auto across = frame.transient(source_.spec());
        blur(source_, across, {1.0F, 0.0F});
        blur(across, blurred_, {0.0F, 1.0F});
    }
    frame.count("glow-taps", direct ? uniforms.count * uniforms.count : 2 * uniforms.count);
    return blurred_;
}

const gl::Texture& Bloom::blurByPyramid(Frame& frame, const BloomSettings& settings) {
    // Down to the same fraction of the picture at any size, so that the bloom is as wide.
    constexpr int fewestRows = 8;
    std::size_t count = 0;
    for (const gl::Texture* above = &source_;
         count == 0 || (count < levels_.size() && above->size().height > fewestRows); above = &levels_.at(count++)) {
        levels_.at(count).ensure(specOf(above->size().dividedBy(2)));
        frame.pass({"glow/blur", "Halves the bright parts, one level down the pyramid"}, {.color = levels_.at(count)})
            .program(shrinkProgram_)
            .textures({*above})
            .drawFullscreen();
    }
    for (std::size_t level = count - 1; level > 0; --level) {
        enlarge(frame.pass({"glow/blur", "Blends a level of the pyramid into the next larger one"},
                           {.color = levels_.at(level - 1), .blend = gl::Blend::Premultiplied}),
                levels_.at(level), 2.0F, settings.spread, 1.0F - settings.spread);
    }
    blurred_.ensure(source_.spec());
    enlarge(frame.pass({"glow/blur", "Enlarges the pyramid's last level into the glow"}, {.color = blurred_}),
            levels_[0], 2.0F, 1.0F, 0.0F);
    frame.count("glow-levels", static_cast<double>(count));
    return blurred_;
}

const gl::Texture& Bloom::leaveTrail(Frame& frame, const gl::Texture& bloom, float fraction) {
    const bool allocated = trail_.ensure(bloom.spec());
    previousTrail_.ensure(bloom.spec());
    // Every sample of a supersampled frame takes the same step from the same trail.
    if (frame.resampled() && !allocated) {
        trail_.copyFrom(previousTrail_);
    } else {
        previousTrail_.copyFrom(trail_);
        const double steps = (frame.time() - std::exchange(lastTime_, frame.time())) / timeStep;
        // While the clock stands there is no trail.
        kept_ = allocated || frame.index() == 0 || steps <= 0.0 ? 0.0F : std::pow(fraction, static_cast<float>(steps));
    }
    // A steady light glows as much with a trail as without.
    enlarge(frame.pass({"glow/trail", "Blends the glow into what is left of earlier frames"},
                       {.color = trail_, .blend = kept_ == 0.0F ? gl::Blend::Replace : gl::Blend::Premultiplied}),
            bloom, 1.0F, 1.0F - kept_, kept_);
    return trail_;
}

void Bloom::enlarge(const gl::Pass& pass, const gl::Texture& source, float factor, float weight, float kept) const {
    // Bilinear steps would show in a bloom that is doubled again and again, so those take a tent.
    pass.program(enlargeProgram_, {{"TENT", factor == 2.0F}})
        .textures({source})
        .uniforms(glsl::CameraGlowUniforms{
            .toUv = 1.0F / (factor * source.size().vec()), .weight = weight, .hidden = 1.0F - kept})
        .drawFullscreen();
}

} // namespace vitrine::optics
