#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

/// Which of the machine's devices draws. headless_context.hpp finds them.
namespace vitrine::gl {

struct Device {
    bool software = false;
    std::string node;     ///< Such as /dev/dri/renderD128, where the driver tells.
    std::string renderer; ///< Empty if it has not been opened, or offers no OpenGL 4.5 of its own.

    /// One line for a list.
    [[nodiscard]] std::string description() const;
};

/// The index of the device that `--device` means: a number in the list, "gpu", "software", or part of a renderer's
/// name. Throws InputError if it means none or several, and DriverError if that device cannot be used.
[[nodiscard]] std::size_t chooseDevice(std::span<const Device> devices, std::string_view wanted);

/// Whether $LIBGL_ALWAYS_SOFTWARE is on, as Mesa reads it.
[[nodiscard]] bool softwareRequested();

/// What to tell a user who did not choose a device and got `renderer`: nothing, unless a GPU was passed over.
[[nodiscard]] std::optional<std::string> fallbackWarning(std::span<const Device> devices, std::string_view renderer);

/// A window's context cannot name its device. This sets the variables by which Mesa's and NVIDIA's drivers choose one.
void steerWindowsTo(const Device& device);

} // namespace vitrine::gl
