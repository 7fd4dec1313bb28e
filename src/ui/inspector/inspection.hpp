#pragma once

#include "inspect/frame_capture.hpp"

namespace vitrine::ui {

/// The frame inspector's capture, and what is chosen in it. The choice lasts from one capture to the next.
class Inspection {
public:
    enum class Role { Input, Output };

    struct Slot {
        Role role = Role::Output;
        std::size_t index = 0;

        bool operator==(const Slot&) const = default;
    };

    [[nodiscard]] bool isOpen() const { return open_; }
    /// Closing frees the capture.
    void setOpen(bool open);
    /// For another scene.
    void forget();

    /// How to capture the next frame, if at all. While the picture changes, only the chosen pass keeps its texels.
    [[nodiscard]] std::optional<inspect::CaptureOptions> nextCapture(bool changed, bool settled) const;
    /// Call after each frame, with its capture if it has one.
    void noteFrame(std::optional<inspect::CapturedFrame> captured, bool settled);
    /// Whether it wants a frame although the picture does not.
    [[nodiscard]] bool awaitsCapture() const;

    [[nodiscard]] const inspect::CapturedFrame& frame() const { return frame_; }

    /// Shows its first output too.
    void choosePass(std::size_t index);
    /// Shows it as the output of the pass that wrote it.
    void chooseWriterOf(const inspect::CapturedTexture& texture);
    /// Stops at either end.
    void stepPass(int step);
    [[nodiscard]] std::optional<std::size_t> passIndex() const;
    /// Null if none is chosen, or if the frame no longer has it.
    [[nodiscard]] const inspect::CapturedPass* pass() const;

    /// What takes the picture's place, if anything. It is null too while its texels are awaited.
    [[nodiscard]] const inspect::TextureUse* shownTexture() const;
    std::optional<Slot> shown;

    /// Chooses a pass by its name alone, in this capture or the next.
    void choosePassNamed(std::string_view name);

private:
    bool open_ = false;
    bool upToDate_ = false;
    inspect::CapturedFrame frame_;
    std::optional<inspect::PassKey> chosen_;
};

} // namespace vitrine::ui
