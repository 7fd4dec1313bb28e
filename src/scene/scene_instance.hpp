#pragma once

#include "pipeline/display.hpp"
#include "scene/input_slots.hpp"
#include "scene/quality.hpp"
#include "scene/shader_forks.hpp"

#include <set>

namespace vitrine {

/// A scene with its settings, content, camera and time: all that a picture depends on, apart from its size.
/// Nothing here needs GL until it is drawn.
class SceneInstance {
public:
    /// Declares the scene's parameters and buffers, and loads nothing.
    explicit SceneInstance(const SceneInfo& info);
    SceneInstance(const SceneInstance&) = delete;
    SceneInstance& operator=(const SceneInstance&) = delete;
    ~SceneInstance() = default;

    /// A scene loaded and set up as `preset` says, with what `overrides` names laid over it. Throws InputError.
    [[nodiscard]] static std::unique_ptr<SceneInstance> open(const SceneInfo& info, const Preset& preset,
                                                             const Preset& overrides = {});

    /// Returns to the defaults and applies a preset, keeping the content that is loaded. A preset that was made for
    /// other content gives up its camera, lengths and levels. Throws InputError and changes nothing if it is invalid.
    void apply(const Preset& preset) { apply(preset, false); }

    /// Throws what `apply` would for its scene, inputs and settings.
    void check(const Preset& preset);

    /// The present state, as a preset that reproduces it. It always names the quality.
    [[nodiscard]] Preset snapshot() const;

    /// Throws InputError with the nearest name.
    [[nodiscard]] const BufferInfo& buffer(std::string_view name) const;

    /// The geometry of the last frame. Throws InputError if the scene has none with these settings.
    [[nodiscard]] Mesh exportMesh();

    /// Of the model's own cameras: the name, or else the index, that `--camera` takes for each.
    [[nodiscard]] std::vector<std::string> fileViewNames() const;
    /// Puts the camera there. It then moves with the clock, until `camera` is given another pose.
    void takeFileView(std::size_t index);
    /// Which one the camera is in.
    [[nodiscard]] std::optional<std::size_t> fileView() const;
    /// Brings `camera` up to `time` if it is in one, or levels it if it has just left.
    void followFileView();
    /// From now on `camera` stands by itself, wherever it is.
    void leaveFileView() { boarded_.reset(); }

    /// Whether the content is about motion: a user's file with a clip, or built-in content that is not still.
    [[nodiscard]] bool isAnimated() const;
    /// The scene's lights and those of the user's model, at the present time.
    [[nodiscard]] std::vector<LightHandle> lightHandles();

    [[nodiscard]] View view(Size size) const { return viewAt(time, size); }
    [[nodiscard]] View viewAt(double seconds, Size size) const;
    [[nodiscard]] const SceneInfo& info() const { return info_; }
    [[nodiscard]] Scene& scene() { return *scene_; }
    [[nodiscard]] Parameters& parameters() { return parameters_; }
    [[nodiscard]] const Parameters& parameters() const { return parameters_; }
    [[nodiscard]] const Buffers& buffers() const { return buffers_; }
    [[nodiscard]] QualitySettings& quality() { return quality_; }
    [[nodiscard]] const QualitySettings& quality() const { return quality_; }
    [[nodiscard]] ForkSettings& forks() { return forks_; }
    [[nodiscard]] const ForkSettings& forks() const { return forks_; }
    /// What `quality` adds under the present settings.
    [[nodiscard]] Extras extras() const;
    [[nodiscard]] const DisplaySettings& display() const { return display_; }
    [[nodiscard]] const ContentInfo& contentInfo() const { return contentInfo_; }
    [[nodiscard]] const ContentInfo& staging() const { return contentInfo_; } ///< Its name in release 0.1.
    [[nodiscard]] const Inputs& inputs() const { return inputs_; }
    [[nodiscard]] Input geometry() const { return geometryOf(info_, inputs_); }
    /// That of the first slot that has one.
    [[nodiscard]] const Input& input() const;
    /// Every file that loading read: the input, and the materials, textures or data files that it names.
    [[nodiscard]] const std::set<std::filesystem::path>& sources() const { return sources_; }
    [[nodiscard]] FilePose pose() const { return {camera.pose, contentInfo_.origin}; }

    Camera camera; ///< Relative to ContentInfo::origin.
    double time = 0.0;

private:
    void load();
    void suitParametersToContent();
    void apply(const Preset& preset, bool cameraFollows);
    void placeCamera(const Preset& preset);
    [[nodiscard]] Camera cameraAt(double seconds) const;

    const SceneInfo& info_;
    std::unique_ptr<Scene> scene_;
    Parameters parameters_;
    Buffers buffers_;
    QualitySettings quality_;
    DisplaySettings display_;
    ForkSettings forks_;
    Inputs inputs_;
    std::set<std::filesystem::path> sources_;
    ContentInfo contentInfo_;
    std::optional<std::pair<std::size_t, Pose>> boarded_; ///< A file's camera, and the pose that it last gave `camera`.
};

} // namespace vitrine
