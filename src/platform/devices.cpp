#include "platform/devices.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "gl/driver.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace vitrine::gl {
namespace {

std::string listOf(std::span<const Device> devices) {
    std::vector<std::string> entries;
    for (const Device& device : devices) {
        entries.push_back(fmt::format("{} is {}", entries.size(), device.description()));
    }
    return entries.empty() ? "the driver lists none" : join(entries, "; ");
}

bool isMeant(const Device& device, const std::string& word) {
    if (word == "gpu" || word == "software") {
        return device.software == (word == "software");
    }
    return !word.empty() && toLower(device.renderer).find(word) != std::string::npos;
}

} // namespace

std::string Device::description() const {
    const char* unusable = software ? "a software driver with no OpenGL 4.5" : "a GPU that cannot be used";
    return (renderer.empty() ? unusable : renderer) + (node.empty() ? "" : ", at " + node);
}

std::size_t chooseDevice(std::span<const Device> devices, std::string_view wanted) {
    const std::string word = toLower(trim(wanted));
    // A longer number is part of a model's name.
    const bool isIndex = word.size() <= 2 && parseNumber(word);
    std::vector<std::size_t> meant;
    for (std::size_t index = 0; index < devices.size(); ++index) {
        if (isIndex ? word == std::to_string(index) : isMeant(devices[index], word)) {
            meant.push_back(index);
        }
    }
    const bool isKind = word == "gpu" || word == "software";
    if (!isKind && meant.size() != 1) {
        throw InputError("--device '{}' means {} of the devices: {}", wanted, meant.empty() ? "none" : "several",
                         listOf(devices));
    }
    const auto usable =
        std::ranges::find_if(meant, [&](std::size_t index) { return !devices[index].renderer.empty(); });
    if (usable == meant.end()) {
        throw DriverError(fmt::format("--device '{}' finds no OpenGL 4.5 core: {}", wanted, listOf(devices)));
    }
    return *usable;
}

bool softwareRequested() {
    constexpr std::array<std::string_view, 5> yes{"1", "true", "t", "yes", "y"};
    const char* value = std::getenv("LIBGL_ALWAYS_SOFTWARE");
    return value != nullptr && std::ranges::find(yes, toLower(value)) != yes.end();
}

std::optional<std::string> fallbackWarning(std::span<const Device> devices, std::string_view renderer) {
    const auto gpu = std::ranges::find(devices, false, &Device::software);
    if (gpu == devices.end() || !isSoftware(renderer) || softwareRequested()) {
        return std::nullopt;
    }
    return fmt::format("the GPU{} could not be used for OpenGL 4.5, so {} draws in software; check its driver and your "
                       "access to it, or pass --device software",
                       gpu->node.empty() ? "" : " at " + gpu->node, renderer);
}

void steerWindowsTo(const Device& device) {
    const bool nvidia = device.renderer.find("/PCIe") != std::string::npos || device.renderer.starts_with("NVIDIA");
    setenv("LIBGL_ALWAYS_SOFTWARE", device.software ? "1" : "0", 1);
    setenv("__GLX_VENDOR_LIBRARY_NAME", nvidia ? "nvidia" : "mesa", 1);
    setenv("__NV_PRIME_RENDER_OFFLOAD", nvidia ? "1" : "0", 1);
    std::error_code unknown;
    const std::filesystem::path onBus = std::filesystem::canonical(
        "/sys/class/drm" / std::filesystem::path(device.node).filename() / "device", unknown);
    if (!device.software && !nvidia && !unknown) {
        // Mesa writes the address 0000:03:00.0 as pci-0000_03_00_0.
        std::string tag = "pci-" + onBus.filename().string();
        std::ranges::replace_if(tag, [](char letter) { return letter == ':' || letter == '.'; }, '_');
        setenv("DRI_PRIME", tag.c_str(), 1);
    }
}

} // namespace vitrine::gl
