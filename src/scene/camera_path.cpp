#include "scene/camera_path.hpp"

#include "core/error.hpp"
#include "io/files.hpp"
#include "scene/json_reading.hpp"

#include <cmath>
#include <numbers>

namespace vitrine {
namespace {

/// Between the middle two of four samples, each a time and a value. Beyond an end of the path, its last sample repeats.
double monotoneCubic(const std::array<glm::dvec2, 4>& samples, double time) {
    const glm::dvec2 middle = samples[2] - samples[1];
    const double slope = middle.y / middle.x;
    const auto tangent = [&](glm::dvec2 outer) {
        if (outer.x == 0.0 || outer.y * slope <= 0.0) {
            return outer.x == 0.0 ? slope : 0.0;
        }
        const double share = ((2.0 * outer.x) + middle.x) / (3.0 * (outer.x + middle.x));
        return 1.0 / ((share / slope) + ((1.0 - share) * outer.x / outer.y));
    };
    const double t = (time - samples[1].x) / middle.x;
    const double bend =
        ((1.0 - t) * (tangent(samples[1] - samples[0]) - slope)) - (t * (tangent(samples[3] - samples[2]) - slope));
    return samples[1].y + (t * middle.y) + (t * (1.0 - t) * middle.x * bend);
}

/// Whether the keys look at much the same place from several sides, so that the camera should go round it.
bool circlesItsTarget(std::span<const CameraKey> keys) {
    double eyes = 0.0;
    double targets = 0.0;
    for (std::size_t i = 1; i < keys.size(); ++i) {
        eyes += glm::distance(keys[i].pose.eye, keys[i - 1].pose.eye);
        targets += glm::distance(keys[i].pose.target, keys[i - 1].pose.target);
    }
    return targets < 0.5 * eyes;
}

/// The pivot's three coordinates, the heading, the pitch, the logarithm of the distance, and the field of view.
using KeyTracks = std::array<double, 7>;

KeyTracks tracksOf(const CameraKey& key, bool circles, float fovDegrees, double nearHeading) {
    const glm::dvec3 pivot = circles ? key.pose.target : key.pose.eye;
    const glm::dvec3 way = key.pose.target - key.pose.eye;
    const double heading = way.x == 0.0 && way.z == 0.0 ? std::numbers::pi : std::atan2(way.x, way.z);
    return {pivot.x,
            pivot.y,
            pivot.z,
            nearHeading + std::remainder(heading - nearHeading, 2.0 * std::numbers::pi),
            std::atan2(way.y, std::hypot(way.x, way.z)),
            std::log(glm::length(way)),
            key.fovDegrees.value_or(fovDegrees)};
}

CameraKey keyFrom(const io::Json& entry, const CameraKey* before) {
    io::requireKnownKeys(entry, "a key", {"eye", "target", "fov", "time"});
    CameraKey key{.pose = checkedPose({io::vectorAt(entry, "eye"), io::vectorAt(entry, "target")})};
    if (const std::optional<double> fov = io::numberAt(entry, "fov")) {
        key.fovDegrees = checkedFov(*fov);
    }
    const double unsaid = before != nullptr ? before->seconds + CameraPath::secondsBetweenKeys : 0.0;
    key.seconds = checkedTime(io::numberAt(entry, "time").value_or(unsaid));
    if (before != nullptr && key.seconds < before->seconds + 1e-6) {
        throw InputError("its time must come after that of the key before it, which is {}", before->seconds);
    }
    return key;
}

CameraPath pathFrom(const io::Json& document) {
    io::requireVersion(document, io::cameraPathFormatVersion);
    io::requireKnownKeys(document, "the camera path", {"version", "keys"});
    const io::Json keys = document.value("keys", io::Json());
    if (!keys.is_array() || keys.empty() || keys.size() > limits::pathKeys) {
        throw InputError(
            R"('keys' must be a list of 1 to {} cameras, each as {{"eye": [0, 1, 5], "target": [0, 1, 0]}})",
            limits::pathKeys);
    }
    CameraPath path;
    for (const io::Json& entry : keys) {
        try {
            path.keys.push_back(keyFrom(entry, path.keys.empty() ? nullptr : &path.keys.back()));
        } catch (const InputError& error) {
            throw InputError("key {}: {}", path.keys.size() + 1, error.what());
        }
    }
    return path;
}

} // namespace

Camera CameraPath::cameraAt(double fraction, glm::dvec3 origin, float fovDegrees) const {
    const double time = std::lerp(keys.front().seconds, keys.back().seconds, std::clamp(fraction, 0.0, 1.0));
    const auto next = std::ranges::lower_bound(keys, time, {}, &CameraKey::seconds);
    if (next->seconds == time) {
        return {next->pose.relativeTo(origin), next->fovDegrees.value_or(fovDegrees)};
    }
    const bool circles = circlesItsTarget(keys);
    std::array<KeyTracks, 4> around{};
    std::array<double, 4> times{};
    for (std::size_t i = 0; i < around.size(); ++i) {
        const auto place =
            std::clamp<std::ptrdiff_t>(next - keys.begin() + static_cast<int>(i) - 2, 0, std::ssize(keys) - 1);
        const CameraKey& key = keys[static_cast<std::size_t>(place)];
        around.at(i) = tracksOf(key, circles, fovDegrees, i > 0 ? around.at(i - 1)[3] : 0.0);
        times.at(i) = key.seconds;
    }
    KeyTracks now{};
    for (std::size_t track = 0; track < now.size(); ++track) {
        const auto sample = [&](std::size_t i) { return glm::dvec2(times.at(i), around.at(i).at(track)); };
        now.at(track) = monotoneCubic({sample(0), sample(1), sample(2), sample(3)}, time);
    }
    const auto [x, y, z, heading, pitch, logDistance, fov] = now;
    const glm::dvec3 way(std::sin(heading) * std::cos(pitch), std::sin(pitch), std::cos(heading) * std::cos(pitch));
    const glm::dvec3 eye = glm::dvec3(x, y, z) - (circles ? std::exp(logDistance) : 0.0) * way;
    return {FilePose(eye, eye + std::exp(logDistance) * way).relativeTo(origin), static_cast<float>(fov)};
}

CameraPath io::readCameraPath(const std::filesystem::path& file) {
    return blamingFile(file, [&] { return pathFrom(readJson(file)); });
}

void io::writeCameraPath(const std::filesystem::path& file, const CameraPath& path) {
    Json document{{"version", cameraPathFormatVersion}, {"keys", Json::array()}};
    for (const auto& [pose, fovDegrees, seconds] : path.keys) {
        Json key{{"time", seconds}};
        key.update(poseJson(pose));
        if (fovDegrees) {
            key["fov"] = toJson(*fovDegrees);
        }
        document["keys"].push_back(std::move(key));
    }
    writeFile(file, formatJson(document));
}

} // namespace vitrine
