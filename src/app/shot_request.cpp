#include "app/shot_request.hpp"

#include "core/text.hpp"

#include <cmath>

namespace vitrine::app {

ShotRequest ShotRequest::resolve(const ShotOptions& options, int orbitFrames, io::FileGuard& guard) {
    constexpr std::string_view orbitBy = "orbit:";
    constexpr double mostDegrees = 36'000.0;
    ShotRequest request;
    const std::string path = options.path.value_or("");
    if (path == "orbit" || path.starts_with(orbitBy)) {
        const std::optional<double> degrees = parseNumber(path.substr(std::min(path.size(), orbitBy.size())));
        if (path != "orbit" && (!degrees || std::abs(*degrees) > mostDegrees)) {
            throw InputError("--path cannot be '{}'; give up to {} degrees either way, as in orbit:360", path,
                             mostDegrees);
        }
        request = {Orbit{degrees}, orbitFrames, {"--path", path}};
    } else if (options.path) {
        guard.reads("--path", path);
        CameraPath keys = io::readCameraPath(path);
        const int frames = static_cast<int>(std::lround(keys.seconds() / timeStep)) + 1;
        request = {std::move(keys), frames, {"--path", portablePath(path)}};
    }
    request.frames = options.frames.value_or(request.frames);
    if (options.path || request.frames > 1) {
        request.arguments.insert(request.arguments.end(), {"--frames", std::to_string(request.frames)});
    }
    return request;
}

ShotRequest ShotRequest::forScoring(const ShotOptions& options, io::FileGuard& guard) {
    constexpr int orbitFrames = 16;
    ShotRequest request = resolve(options, orbitFrames, guard);
    if (options.path && request.frames < 2) {
        throw InputError("flicker along --path takes at least two frames; give --frames 2 or more");
    }
    return request;
}

} // namespace vitrine::app
