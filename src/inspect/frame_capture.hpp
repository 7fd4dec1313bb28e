#pragma once

#include "gl/pass.hpp"
#include "inspect/gl_hooks.hpp"
#include "inspect/reflection.hpp"
#include "inspect/texture_ledger.hpp"

#include <exception>
#include <set>

namespace vitrine::inspect {

struct CaptureOptions {
    std::size_t bytes = std::size_t{1} << 30U; ///< Of texels. Later textures are listed without theirs.
    std::optional<PassKey> focus;              ///< A pass whose texels are kept whatever they take.
    std::size_t firstKept = 0;                 ///< Passes before this one are listed without texels too.
};

/// Records what each pass of one frame reads and writes. gl::Pass says where passes begin and end. The rest is asked of
/// the driver at each draw, so it is what the GPU really had, however it was bound. Only one may live at a time.
class FrameCapture final : public gl::PassObserver {
public:
    /// A pass that goes to the same target more often, as the samples of a reference do, is listed without texels.
    static constexpr int maxRepeats = 16;

    explicit FrameCapture(CaptureOptions options);

    void beginPass(gl::PassLabel label, const gl::PassState& state) noexcept override;
    void endPass() noexcept override;

    /// After the frame: says which texture is a scene's named buffer.
    void nameBuffer(const gl::Texture& texture, const std::string& name) { ledger_.name(texture.name(), name); }
    /// Throws what went wrong during the frame, such as a lack of memory.
    [[nodiscard]] CapturedFrame take();

private:
    struct Target {
        std::string name;
        GLuint texture = 0;
        std::optional<int> level;
        std::optional<int> layer;
        int location = -1; ///< Of the fragment shader's output.
    };

    struct OpenPass {
        CapturedPass captured;
        TextureLedger::Keep keep = TextureLedger::Keep::IfThereIsRoom;
        bool hasAttachments = false;
        GLuint testedDepth = 0; ///< If it is attached, and not written.
        std::vector<Target> targets;
        std::map<GLuint, std::pair<std::size_t, std::vector<TextureSlot>>>
            programs; ///< With their places in `captured`.
        std::set<GLuint> read;
    };

    void hookTransfers();
    /// Runs a step of the capture, whose own calls are not watched, and whose failure must not unwind through the
    /// frame.
    void guarded(const std::function<void()>& step) noexcept;
    void open(gl::PassLabel label, const gl::PassState& state);
    void noteDraw(OpenPass& pass);
    void noteTransfer(GLuint texture, const char* name);
    void addInput(OpenPass& pass, const std::string& name, GLuint texture);

    CaptureOptions options_;
    TextureLedger ledger_;
    CapturedFrame frame_;
    std::optional<OpenPass> open_;
    std::map<std::string, int> occurrences_;
    std::map<std::tuple<std::string, GLuint, std::optional<int>, std::optional<int>>, int> repeats_;
    bool busy_ = false;
    std::exception_ptr failure_;
    GlHooks hooks_;
};

} // namespace vitrine::inspect
