#pragma once

#include "app/console.hpp"
#include "platform/context_setup.hpp"
#include "platform/headless_context.hpp"

namespace vitrine::app {

/// The context that a command draws in. It warns if a GPU was found and could not be used.
class CommandContext {
public:
    explicit CommandContext(const std::optional<std::string>& device) : context_(gl::debugOutputRequested(), device) {
        if (const auto warning = gl::fallbackWarning(gl::findDevices(), gl::driver().renderer); warning && !device) {
            warnOnce(*warning);
        }
    }

private:
    gl::HeadlessContext context_;
};

} // namespace vitrine::app
