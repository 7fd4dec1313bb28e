#pragma once

#include "gl/pass.hpp"
#include "render/buffers.hpp"
#include "render/tone_mapper.hpp"
#include "render/view.hpp"

#include <functional>
#include <span>

namespace vitrine {

/// The seconds between the frames of a still. In the window, frames come as fast as the display takes them.
inline constexpr double timeStep = 1.0 / 60.0;

/// Who is waiting for the frame.
enum class Pace {
    Interactive, ///< Slow work goes on in the background, and the frame shows how far it has come.
    Complete,    ///< The frame is finished when it returns.
    Benchmark,   ///< Complete, and the technique does all its work again instead of reusing any.
};

struct FrameOptions {
    Size size;
    Pace pace = Pace::Complete;
    /// A buffer that someone will look at, or "*" for all. Some are only made on demand.
    std::string_view inspected;
    /// Told how far slow work has come, from 0 to 1, while a complete frame waits for it.
    std::function<void(float)> onProgress;
};

/// What a frame leaves behind.
struct FrameOutputs {
    gl::Texture color; ///< Linear HDR radiance.
    std::vector<ExposedBuffer> buffers;
    std::vector<Counter> counters;
    const gl::Texture* coverage = nullptr; ///< Not zero where there is geometry.
    ToneMapping toneMapping;
    float progress = 1.0F; ///< Under 1 while background work is still refining the picture.

    /// Null if the frame did not expose it.
    [[nodiscard]] const ExposedBuffer* find(std::string_view name) const;
};

/// Everything a scene and its techniques get for drawing one frame.
class Frame {
public:
    struct Moment {
        View view;
        double time = 0.0;
        /// Frames since the last cut. At 0, whatever earlier frames left is void.
        std::uint32_t step = 0;
        /// The size of the screen buffers, if the view fills only their lower left corner.
        std::optional<Size> storage;
        /// Whether this is a further sample of the last frame's time, in a frame at which the clock has moved on.
        bool resampled = false;
    };

    /// Clears `outputs`, and binds the view's uniforms.
    Frame(const Moment& moment, const FrameOptions& options, std::span<const BufferInfo> declared,
          gl::PassRecorder& recorder, FrameOutputs& outputs);

    [[nodiscard]] const View& view() const { return moment_.view; }
    /// Of the screen buffers.
    [[nodiscard]] Size size() const { return moment_.storage.value_or(moment_.view.size); }
    [[nodiscard]] double time() const { return moment_.time; }
    [[nodiscard]] std::uint32_t step() const { return moment_.step; }
    /// With an unchanged time, this tells supersampling from a clock that has stopped.
    [[nodiscard]] bool resampled() const { return moment_.resampled; }
    [[nodiscard]] Pace pace() const { return options_.pace; }

    /// Draws the rest of the frame through another camera, for views that show the first one from outside.
    void lookThrough(const Camera& camera);

    /// Lets `draw` fill `outputs` with a frame of its own, such as one sample of many or a smaller picture. Its passes
    /// and counters are billed to this frame.
    void drawAside(const Moment& moment, FrameOutputs& outputs, const std::function<void(Frame&)>& draw);
    /// Offers the buffers of a frame that was drawn aside, and that fills them, as this frame's.
    void adoptBuffers(const FrameOutputs& aside);

    /// Starts a timed pass that lasts until the result goes out of scope. `name` is a literal, "group/step".
    [[nodiscard]] gl::Pass pass(std::string_view name, gl::PassState state = {});
    /// The newest frame that the GPU has finished. A complete frame must not depend on it.
    [[nodiscard]] const gl::FrameTiming& latestTiming() const { return recorder_.latestTiming(); }

    /// Where the scene leaves its picture, in linear HDR.
    [[nodiscard]] const gl::Texture& target() const { return outputs_.color; }

    /// Offers a declared buffer to the overlay and to `--buffer`. `range` is shown as black to white.
    void expose(std::string_view name, const gl::Texture& texture, Range<float> range = {0.0F, 1.0F});
    [[nodiscard]] const ExposedBuffer& exposed(std::string_view name) const;
    /// Whether anyone will look at a buffer, for those that cost a pass to make.
    [[nodiscard]] bool wants(std::string_view name) const {
        return options_.inspected == name || options_.inspected == "*";
    }

    /// Adds to a counter. `name` is a literal.
    void count(std::string_view name, double amount);

    /// Says where the picture shows geometry: wherever `depth` is not zero.
    void setCoverage(const gl::Texture& depth) { outputs_.coverage = &depth; }
    /// The target holds display values, such as a debug view, not light.
    void skipToneMapping() { outputs_.toneMapping = {.curve = ToneCurve::None}; }
    /// In place of the filmic curve at a fixed exposure. Its textures must last until the next frame.
    void setToneMapping(const ToneMapping& mapping) { outputs_.toneMapping = mapping; }
    void reportProgress(float share);

private:
    Moment moment_;
    const FrameOptions& options_;
    std::span<const BufferInfo> declared_;
    gl::PassRecorder& recorder_;
    FrameOutputs& outputs_;
};

} // namespace vitrine
