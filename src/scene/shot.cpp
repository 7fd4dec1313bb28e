#include "scene/shot.hpp"

namespace vitrine {

Shot::Shot(const SceneInstance& start, CameraMove move, int frames)
    : move_(std::move(move)), frames_(frames), camera_(start.camera), time_(start.time) {
    std::ignore = checkedTime(timeAt(frames - 1));
}

void Shot::draw(Runner& runner, int frame, const FrameOptions& options) const {
    SceneInstance& instance = runner.instance();
    instance.time = timeAt(frame);
    if (const auto* orbit = std::get_if<Orbit>(&move_)) {
        const double step = orbit->degrees ? *orbit->degrees / frames_ : Orbit::degreesEachFrame;
        instance.leaveFileView();
        instance.camera = camera_.orbited(static_cast<float>(std::fmod(frame * step, 360.0)));
    } else if (const auto* path = std::get_if<CameraPath>(&move_)) {
        instance.leaveFileView();
        instance.camera = path->cameraAt(static_cast<double>(frame) / std::max(frames_ - 1, 1),
                                         instance.contentInfo().origin, camera_.fovDegrees);
    }
    if (frame == 0) {
        runner.drawStill(options);
    } else {
        runner.draw(options);
    }
}

measure::Motion motionSince(Runner& runner, const View& then, double seconds) {
    const View& now = runner.view();
    return {.velocities = runner.velocitiesSince({then.camera, seconds}).read().withChannels(3),
            .zoom = now.camera.halfExtent(1.0F).y / then.camera.halfExtent(1.0F).y,
            .travel = glm::distance(now.camera.pose.eye, then.camera.pose.eye) / now.nearPlane};
}

} // namespace vitrine
