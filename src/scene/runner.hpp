#pragma once

#include "pipeline/post_effects.hpp"
#include "scene/buffer_painter.hpp"
#include "scene/scene_instance.hpp"

namespace vitrine {

/// Draws a scene instance. The window and every command go through this, so they all show and time the same frame.
/// It needs a current GL context for its whole life.
class Runner {
public:
    explicit Runner(std::unique_ptr<SceneInstance> instance) : instance_(std::move(instance)) {}

    /// Draws the frame that follows the last one. For an observer, it reuses no pass's earlier result.
    void draw(const FrameOptions& options, gl::PassObserver* observer = nullptr);

    /// Draws a picture that depends on nothing drawn before: a cut, then `frames` steps that end at the scene
    /// instance's time. Without a count, as many as the scene needs to settle. The observer sees the last.
    void drawStill(const FrameOptions& options, std::optional<int> frames = std::nullopt,
                   gl::PassObserver* observer = nullptr);

    /// How many frames it takes, from a cut, until the picture no longer changes.
    [[nodiscard]] int settlingFrames(const FrameOptions& options) const;

    /// Voids what earlier frames left, as after a jump in time. A change of size or settings does so by itself.
    void cut() { step_ = 0; }
    /// A cut, after which passes also make again what they had kept.
    void noteNewShaders() { newShaders_ = true; }

    /// Keeps the shaders as they are now, whatever is saved later.
    void freezeShaders();
    void takeShadersOf(const Runner& other) { frozenShaders_ = other.frozenShaders_; }
    [[nodiscard]] bool hasFrozenShaders() const { return !frozenShaders_.empty(); }
    /// Those that the present settings draw with.
    [[nodiscard]] std::shared_ptr<const gl::ShaderFiles> shaderFiles() const;

    [[nodiscard]] SceneInstance& instance() { return *instance_; }
    [[nodiscard]] const SceneInstance& instance() const { return *instance_; }
    [[nodiscard]] SceneInstance& exhibit() const { return *instance_; } ///< Its name in release 0.1.

    // The rest concerns the last frame drawn.

    [[nodiscard]] bool hasPicture() const { return picture_ != nullptr; }
    /// As displayed: sRGB values in a plain RGBA8 texture.
    [[nodiscard]] const gl::Texture& picture() const { return *picture_; }
    /// Through the camera that the scene ended up with, which it may have moved.
    [[nodiscard]] const View& view() const { return view_; }
    [[nodiscard]] const FrameOutputs& outputs() const { return outputs_; }
    /// Throws InputError if the present settings do not produce the buffer.
    [[nodiscard]] const ExposedBuffer& buffer(std::string_view name) const;
    /// What a value of 1 in it stands for. See ContentInfo::lightStops.
    [[nodiscard]] float unitOf(const ExposedBuffer& buffer) const;
    /// The buffer as display colours, valid until the next call.
    [[nodiscard]] const gl::Texture& paint(const ExposedBuffer& buffer);

    /// As MotionVectors gives them. They are not billed to the frame.
    [[nodiscard]] const gl::Texture& velocitiesSince(const PreviousFrame& previous);
    /// Whether those know how far away things are. If not, they follow only the camera's turns.
    [[nodiscard]] bool hasDepth() const { return PostEffects::hasDepth(outputs_, picture().size()); }

    /// The newest frame that the GPU has finished. Never waits.
    [[nodiscard]] const gl::FrameTiming& timing() { return recorder_.latestTiming(); }
    /// As timings count them.
    [[nodiscard]] std::uint64_t framesDrawn() const { return recorder_.frame(); }
    /// The texture and buffer storage that this runner's frames have allocated and kept.
    [[nodiscard]] std::size_t gpuBytes() const { return gpuBytes_; }

private:
    void drawAt(double time, FrameOptions options, gl::PassObserver* observer);
    [[nodiscard]] Extras extrasFor(const FrameOptions& options) const;
    [[nodiscard]] bool settingsChanged();

    std::unique_ptr<SceneInstance> instance_;
    gl::PassRecorder recorder_;
    FrameOutputs outputs_;
    PostEffects effects_;
    Display display_;
    const gl::Texture* picture_ = nullptr;
    std::uint32_t step_ = 0;
    double lastTime_ = 0.0;
    std::vector<Value> lastSettings_;
    std::size_t gpuBytes_ = 0;
    View view_;
    bool newShaders_ = false;
    ShaderChoice lastShaders_ = ShaderChoice::Original;
    std::map<ShaderChoice, std::shared_ptr<const gl::ShaderFiles>> frozenShaders_;

    gl::PassRecorder paintRecorder_; // Its own, so that looking at a buffer is not billed to the frame.
    BufferPainter painter_;
    gl::Texture painted_;
};

} // namespace vitrine
