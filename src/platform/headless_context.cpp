#include "platform/headless_context.hpp"

#include "core/error.hpp"
#include "platform/context_setup.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <algorithm>
#include <array>
#include <cstdlib>

namespace vitrine::gl {

/// An initialised display with a current context, if the display offers OpenGL 4.5.
class EglContext {
public:
    EglContext(EGLDisplay display, bool debugOutput) {
        if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE) {
            return;
        }
        display_ = display;
        // clang-format off
        const std::array<EGLint, 9> attributes{
            EGL_CONTEXT_MAJOR_VERSION, 4,
            EGL_CONTEXT_MINOR_VERSION, 5,
            EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL_CONTEXT_OPENGL_DEBUG, debugOutput ? EGL_TRUE : EGL_FALSE,
            EGL_NONE};
        // clang-format on
        eglBindAPI(EGL_OPENGL_API);
        context_ = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
        if (context_ != EGL_NO_CONTEXT &&
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE) {
            const auto getString = reinterpret_cast<PFNGLGETSTRINGPROC>(eglGetProcAddress("glGetString"));
            const GLubyte* name = getString(GL_RENDERER);
            renderer_ = name != nullptr ? reinterpret_cast<const char*>(name) : "";
        }
    }

    ~EglContext() {
        if (context_ != EGL_NO_CONTEXT) {
            eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
            eglDestroyContext(display_, context_);
        }
        if (display_ != EGL_NO_DISPLAY) {
            eglTerminate(display_);
        }
    }

    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;

    /// Empty if there is no context.
    [[nodiscard]] const std::string& renderer() const { return renderer_; }

private:
    EGLDisplay display_ = EGL_NO_DISPLAY;
    EGLContext context_ = EGL_NO_CONTEXT;
    std::string renderer_;
};

namespace {

/// A device, or with no handle Mesa's surfaceless platform, which picks one itself.
struct EglDevice {
    EGLDeviceEXT handle = EGL_NO_DEVICE_EXT;
    Device facts;
};

std::vector<EglDevice> eglDevices() {
    // Mesa would print a warning for each candidate that fails on the way to one that works.
    setenv("EGL_LOG_LEVEL", "fatal", 0);
    const auto list = reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    const auto query = reinterpret_cast<PFNEGLQUERYDEVICESTRINGEXTPROC>(eglGetProcAddress("eglQueryDeviceStringEXT"));
    std::array<EGLDeviceEXT, 32> handles{};
    EGLint count = 0;
    if (list != nullptr && query != nullptr) {
        list(static_cast<EGLint>(handles.size()), handles.data(), &count);
    }
    std::vector<EglDevice> devices;
    for (EGLDeviceEXT handle : std::span(handles).first(static_cast<std::size_t>(count))) {
        const auto text = [&](EGLint name) {
            const char* value = query(handle, name);
            return std::string(value != nullptr ? value : "");
        };
        const auto has = [&](const char* extension) {
            return text(EGL_EXTENSIONS).find(extension) != std::string::npos;
        };
        Device facts{.software = has("EGL_MESA_device_software")};
        if (has("EGL_EXT_device_drm_render_node")) {
            facts.node = text(EGL_DRM_RENDER_NODE_FILE_EXT);
        }
        devices.push_back({handle, facts});
    }
    std::ranges::stable_partition(devices, [](const EglDevice& device) { return !device.facts.software; });
    return devices;
}

/// Null if it cannot be used. Mesa answers for a GPU that it has no driver for with llvmpipe, which does not count.
std::unique_ptr<EglContext> openDevice(const EglDevice& device, bool debugOutput) {
    const bool surfaceless = device.handle == EGL_NO_DEVICE_EXT;
    const EGLenum platform = surfaceless ? EGL_PLATFORM_SURFACELESS_MESA : EGL_PLATFORM_DEVICE_EXT;
    auto context = std::make_unique<EglContext>(eglGetPlatformDisplay(platform, device.handle, nullptr), debugOutput);
    const bool standIn = !surfaceless && !device.facts.software && isSoftware(context->renderer());
    return context->renderer().empty() || standIn ? nullptr : std::move(context);
}

std::vector<EglDevice> candidatesFor(const std::optional<std::string>& wanted) {
    std::vector<EglDevice> devices = eglDevices();
    const auto software = std::ranges::find_if(devices, [](const EglDevice& device) { return device.facts.software; });
    if (wanted) {
        return {devices.at(chooseDevice(probeDevices(), *wanted))};
    }
    if (softwareRequested()) {
        // The surfaceless platform comes last, as a driver that is not Mesa's may answer for it with a GPU.
        devices.erase(devices.begin(), software);
        devices.emplace_back();
    } else {
        devices.emplace(software);
    }
    return devices;
}

} // namespace

std::vector<Device> findDevices() {
    std::vector<Device> devices;
    std::ranges::transform(eglDevices(), std::back_inserter(devices), &EglDevice::facts);
    return devices;
}

std::vector<Device> probeDevices() {
    std::vector<Device> devices;
    for (const EglDevice& device : eglDevices()) {
        const std::unique_ptr<EglContext> context = openDevice(device, false);
        devices.emplace_back(device.facts).renderer = context ? context->renderer() : "";
    }
    return devices;
}

HeadlessContext::HeadlessContext(bool debugOutput, const std::optional<std::string>& device) {
    for (const EglDevice& candidate : candidatesFor(device)) {
        context_ = openDevice(candidate, debugOutput);
        if (context_) {
            initializeDriver(eglGetProcAddress, debugOutput);
            return;
        }
    }
    throw DriverError("no EGL driver offers OpenGL 4.5 core; update the graphics driver, or install Mesa's "
                      "(libegl-mesa0, libgl1-mesa-dri) and set LIBGL_ALWAYS_SOFTWARE=1");
}

HeadlessContext::~HeadlessContext() = default;

} // namespace vitrine::gl
