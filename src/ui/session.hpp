#pragma once

#include "ui/dynamic_resolution.hpp"
#include "ui/loader.hpp"
#include "ui/notices.hpp"
#include "ui/side_b.hpp"
#include "ui/viewer.hpp"

namespace vitrine::ui {

/// What the window is showing, and the ways to change it. Nothing that fails here takes the running scene away.
class Session {
public:
    /// Draws the first frame. Throws if that fails, as there is nothing to fall back on.
    Session(Start start, Size size);

    // These load on another thread. The present scene runs until the new one has drawn a frame.
    void showScene(const SceneInfo& scene);
    void showPreset(const Preset& preset);
    /// A preset, or an input for this scene or for the first that can read it.
    /// It takes the place of the file in its slot, and the others stay.
    void openFile(const std::filesystem::path& file) { openFiles({file}); }
    /// What was dropped at once. The files that a model names may be among it.
    void openFiles(std::vector<std::filesystem::path> files);
    /// Returns to the built-in content in one input slot.
    void clearSlot(std::size_t slot);

    /// Starts a comparison, or replaces its second side.
    void compareWith(std::vector<Assignment> overrides);
    void stopComparing() { sideB_.reset(); }

    /// Pauses, and jumps to a time.
    void seek(double time);

    /// Takes up what has finished loading and shaders that were saved, moves the clock on, and draws both sides.
    void update(double elapsedSeconds, Size window);
    /// Draws this moment again at the window's size, if dynamic resolution made it smaller.
    void sharpen();
    [[nodiscard]] Size windowSize() const { return window_; }

    [[nodiscard]] Runner& runner() { return *runner_; }
    [[nodiscard]] SceneInstance& instance() { return runner_->instance(); }
    [[nodiscard]] SideB* sideB() { return sideB_.get(); }
    [[nodiscard]] const std::vector<Preset>& tour() const { return tour_; }
    /// The one that was last chosen.
    [[nodiscard]] const Preset& preset() const { return preset_; }
    /// What is being loaded, if anything.
    [[nodiscard]] const std::optional<Loader>& loading() const { return loader_; }
    [[nodiscard]] const std::string& shaderErrors() const { return shaderErrors_; }
    /// The inspected buffer if the last frame made it, on both sides of a comparison; otherwise empty.
    [[nodiscard]] std::string_view shownBuffer() const;
    /// Changes whenever another scene or input is shown.
    [[nodiscard]] int generation() const { return generation_; }

    Notices notices;
    DynamicResolution resolution;
    bool playing = true;
    std::string buffer; ///< The one that the user asked to see; empty for the picture.

private:
    [[nodiscard]] Inputs usersFilesFor(const SceneInfo& scene);
    [[nodiscard]] Preset carriedView();
    void replaceBesideGeometry(const Inputs& inputs);
    void load(LoadRequest request);
    void reloadIfSteered();
    [[nodiscard]] std::vector<Assignment> steeringSettings();
    void finishLoading(Size size);
    void adopt(std::unique_ptr<SceneInstance> instance, Preset preset, Size size);
    void reloadShaders();
    [[nodiscard]] Size chooseSize(double elapsedSeconds);
    void drawSides(Size size);

    std::unique_ptr<Runner> runner_;
    std::unique_ptr<SideB> sideB_;
    std::vector<Preset> tour_;
    Preset preset_;
    std::vector<Assignment> lastGoodSettings_;
    int generation_ = 0;
    Size window_;
    Camera lastCamera_;
    double lastTime_ = 0.0;

    std::optional<Loader> loader_;
    std::optional<LoadRequest> queued_;
    std::vector<Assignment> lastSteering_;

    std::string shaderErrors_;
    std::chrono::steady_clock::time_point nextShaderCheck_;
};

} // namespace vitrine::ui
