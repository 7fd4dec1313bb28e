#pragma once

#include "gl/buffer.hpp"
#include "gl/pass_state.hpp"
#include "gl/pass_timer.hpp"
#include "gl/program.hpp"
#include "gl/watchdog.hpp"

#include <deque>
#include <functional>
#include <initializer_list>

namespace vitrine::gl {

/// Uniform block bindings, as shaders/common/uniforms.glsl has them. LightGrid and Occluders are for a technique's own
/// lights and what blocks them.
enum class UniformSlot : GLuint { View, Pass, Draw, Lights, LightGrid, Occluders, Material, Instance, Sun, Shading };

/// Is told where each pass of a frame begins and ends.
class PassObserver {
public:
    /// Before the targets are bound and cleared.
    virtual void beginPass(PassLabel label, const PassState& state) noexcept = 0;
    virtual void endPass() noexcept = 0;

protected:
    ~PassObserver() = default;
};

/// What passes share from frame to frame: their timer, framebuffers and uniform memory.
class PassRecorder {
public:
    explicit PassRecorder(TimerMode mode = timerModeForDriver());

    /// A frame that is observed is not timed.
    void beginFrame(PassObserver* observer = nullptr);
    [[nodiscard]] const FrameTiming& latestTiming() { return timer_.latest(); }
    [[nodiscard]] std::uint64_t frame() const { return timer_.frame(); }

    /// While it is not empty, "group/step" is timed as this group's step. The text must be a literal.
    std::string_view timerGroup;

    /// Copies a struct with std140 layout to the GPU and binds it for the draws that follow.
    template <class Uniforms>
    void bindUniforms(UniformSlot slot, const Uniforms& uniforms) {
        static_assert(std::is_trivially_copyable_v<Uniforms>);
        bindBytes(slot, std::as_bytes(std::span(&uniforms, 1)));
    }

private:
    friend class Pass;

    void bindBytes(UniformSlot slot, std::span<const std::byte> bytes);

    PassTimer timer_;
    PassObserver* observer_ = nullptr;
    Object noVertices_{ObjectKind::VertexArray};
    std::deque<Framebuffer> framebuffers_; // The nth pass of a frame uses the nth, so attachments seldom change.
    std::size_t passCount_ = 0;
    bool inPass_ = false;
    std::vector<Buffer> uniformPages_;
    std::size_t uniformPage_ = 0;
    std::size_t uniformOffset_ = 0;
};

/// One scope that is a timer, a debug label and a render state. Passes do not nest.
class Pass {
public:
    Pass(PassRecorder& recorder, PassLabel label, const PassState& state);
    ~Pass();
    Pass(const Pass&) = delete;
    Pass& operator=(const Pass&) = delete;

    // NOLINTBEGIN(modernize-use-nodiscard): calls chain, and the last result goes unused
    const Pass& program(const Program& shaders, std::initializer_list<Define> defines = {}) const {
        return program(shaders, std::span(defines));
    }
    const Pass& program(const Program& shaders, std::span<const Define> defines) const;

    /// Binds to consecutive units.
    const Pass& textures(std::initializer_list<std::reference_wrapper<const Texture>> list, GLuint firstUnit = 0) const;

    /// Reads the texture that was just bound to a unit in another way than its own.
    const Pass& sampler(GLuint unit, const Sampler& sampler) const;

    /// Binds to consecutive shader storage bindings.
    const Pass& storage(std::initializer_list<std::reference_wrapper<const Buffer>> list,
                        GLuint firstBinding = 0) const;

    template <class Uniforms>
    const Pass& uniforms(const Uniforms& values, UniformSlot slot = UniformSlot::Pass) const {
        recorder_.bindUniforms(slot, values);
        return *this;
    }
    // NOLINTEND(modernize-use-nodiscard)

    /// For draws whose vertices have no attributes.
    void useNoVertices() const;

    /// The pixels that a draw can touch.
    [[nodiscard]] Viewport area() const { return scissor_.value_or(viewport_); }

    /// Keeps the draws that follow to a rectangle.
    void scissor(const Viewport& rectangle) const;

    /// One triangle over the whole target, at the far plane.
    void drawFullscreen(Loops eachPixel = fewLoops) const;

    /// Calls `draw` once, or once for each of several scissored tiles if its fragments could take too long together.
    /// Overdraw counts towards `eachPixel`.
    void drawInTiles(Loops eachPixel, const std::function<void()>& draw) const;

    /// Instances of a strip of four vertices with no attributes.
    void drawQuads(int count) const;

    /// Runs work groups, and makes what they write visible to everything that follows.
    void dispatch(glm::ivec3 groups) const;
    /// The same in several dispatches if need be, for a shader that finds its place by common/dispatch.glsl.
    void dispatch(glm::ivec3 groups, Loops eachGroup) const;

private:
    PassRecorder& recorder_;
    Viewport viewport_;
    mutable std::optional<Viewport> scissor_;
};

} // namespace vitrine::gl
