#pragma once

#include "platform/context_setup.hpp"
#include "platform/devices.hpp"

#include <memory>

namespace vitrine::gl {

class EglContext;

/// EGL's devices, GPUs first. None is opened, so they have no renderer yet.
[[nodiscard]] std::vector<Device> findDevices();

/// The same, each opened in turn for its renderer. No context may be current.
[[nodiscard]] std::vector<Device> probeDevices();

/// An OpenGL 4.5 core context that needs no display, current on the creating thread while it lives.
class HeadlessContext {
public:
    /// `device` is as chooseDevice takes it. Without one, this tries the GPUs, then Mesa's surfaceless platform, then
    /// software devices. Throws DriverError, or InputError for a device that there is not.
    explicit HeadlessContext(bool debugOutput = debugOutputRequested(),
                             const std::optional<std::string>& device = std::nullopt);
    ~HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    std::unique_ptr<EglContext> context_;
};

} // namespace vitrine::gl
