#pragma once

#include "scene/command_line.hpp"
#include "ui/cost_history.hpp"
#include "ui/dynamic_resolution.hpp"
#include "ui/inspector/inspection.hpp"
#include "ui/live_error.hpp"
#include "ui/loader.hpp"
#include "ui/notices.hpp"
#include "ui/settling.hpp"
#include "ui/side_b.hpp"
#include "ui/still_sides.hpp"
#include "ui/viewer.hpp"

namespace vitrine::ui {

/// What the user is in the middle of.
struct Attention {
    bool editing = false; ///< A drag is one step to undo, so none is recorded until it ends.
    // So that menus stay quick, a slow scene's clock waits while one is open, and just after they were used it draws
    // only what the user changes.
    bool menuOpen = false;
    bool justUsedMenus = false;
};

using Side = std::variant<Runner*, const Still*>;

/// What the window is showing, and the ways to change it. Nothing that fails here takes the running scene away.
class Session {
public:
    /// Draws the first frame. Throws if that fails, as there is nothing to fall back on.
    Session(Start start, Size size);

    // These load on another thread. The present scene runs until the new one has drawn a frame.

    /// As the user last left it, and then as `prepare` changes it.
    void showScene(const SceneInfo& scene, std::function<void(SceneInstance&)> prepare = {});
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
    /// Makes side B keep the present settings and shaders, whatever side A does next.
    void pinAsSideB();
    /// Makes it keep the present picture and buffer, even as the camera and the clock move.
    void freezeAsSideB();
    void compareWithPreset(const Preset& preset);
    /// Side A is then drawn at the image's size.
    void compareWithImage(io::ImageFile image);
    /// A preset or an image.
    void compareWithFile(const std::filesystem::path& file);
    /// Puts an image in the scene's place, beside one that is side B.
    void showAsSideA(const std::filesystem::path& file);
    void stopComparing();

    [[nodiscard]] bool isComparing() const { return sideB_ || stills_; }
    /// Nothing unless both have something to show.
    [[nodiscard]] std::optional<std::array<Side, 2>> sides();
    [[nodiscard]] const LiveError& error() const { return error_; }
    /// Of those sides. It waits for the GPU.
    [[nodiscard]] ByteImage comparisonSheet();
    /// The options that give a command the same side B, if there is one. Throws InputError for a frozen frame.
    [[nodiscard]] Arguments sideBArguments();

    /// Of side A's parameters. `step` is -1 to undo, and 1 to redo.
    void moveInHistory(int step);

    /// Pauses, and jumps to a time.
    void seek(double time);

    /// Takes up what has finished loading, moves the clock on, and draws both sides if their pictures could change.
    void update(double elapsedSeconds, Size picture, Attention attention = {});
    /// Takes up shaders that were saved, a few times a second at most. Returns whether there is anything new to show.
    bool watchShaders();

    enum class Activity {
        Drawing, ///< The next update has a frame to draw.
        Waiting, ///< For a load, a measurement or a moment's stillness.
        Resting, ///< Until the user does something.
    };
    [[nodiscard]] Activity activity() const { return activity_; }

    /// Draws this moment again at full size, if dynamic resolution made it smaller.
    void sharpen();
    [[nodiscard]] Size pictureSize() const { return fullSize_; }

    [[nodiscard]] Runner& runner() { return *runner_; }
    [[nodiscard]] SceneInstance& instance() { return runner_->instance(); }
    /// Null unless side B is the scene. Otherwise it may be among the stills.
    [[nodiscard]] SideB* sideB() { return sideB_.get(); }
    [[nodiscard]] const StillSides* stills() const { return stills_.get(); }
    [[nodiscard]] const std::vector<Preset>& tour() const { return tour_; }
    /// The one that was last chosen.
    [[nodiscard]] const Preset& preset() const { return preset_; }
    /// What is being loaded, if anything.
    [[nodiscard]] const std::optional<Loader>& loading() const { return loader_; }
    [[nodiscard]] const std::string& shaderErrors() const { return shaderErrors_; }
    [[nodiscard]] const CostHistory& costs() const { return costs_; }
    /// The inspected buffer if the last frame made it, on both sides of a comparison; otherwise empty.
    [[nodiscard]] std::string_view shownBuffer() const;
    /// Changes whenever another scene or input is shown.
    [[nodiscard]] int generation() const { return generation_; }
    /// Changes whenever a shader file in use has been saved.
    [[nodiscard]] int shaderRevision() const { return shaderRevision_; }

    Notices notices;
    DynamicResolution resolution;
    Inspection inspection;
    bool playing = true;
    std::string buffer; ///< The one that the user asked to see; empty for the picture.

private:
    /// A scene as the user left it.
    struct Visit {
        Preset view;
        Preset preset;
        bool playing = false;
        UndoHistory history;
    };

    /// All that the pictures depend on, apart from earlier frames.
    struct Subject {
        Camera camera;
        double time = 0.0;
        std::vector<Assignment> settings;
        std::optional<std::vector<Assignment>> versus;
        std::string buffer;
        Size size;

        bool operator==(const Subject&) const = default;
    };

    [[nodiscard]] Inputs usersFilesFor(const SceneInfo& scene);
    [[nodiscard]] LoadRequest requestToVisit(const SceneInfo& scene);
    [[nodiscard]] Preset carriedView();
    void replaceBesideGeometry(const Inputs& inputs);
    void load(LoadRequest request);
    void abandonLoading();
    void reloadIfSteered();
    [[nodiscard]] std::vector<Assignment> changedWhere(const std::function<bool(const Parameter&)>& wanted);
    [[nodiscard]] std::vector<Assignment> steeringSettings() { return changedWhere(&Parameter::steersLoading); }
    void finishLoading(Size size);
    void adopt(std::unique_ptr<SceneInstance> instance, const LoadRequest& request, Size size);
    void drawFirstFrame(Runner& runner, Size size);
    void rememberVisit();

    void startComparing();
    [[nodiscard]] ErrorSource sourceOf(const Side& side) const;
    [[nodiscard]] measure::ComparisonOptions comparisonOptions() const;
    /// Brings the error nearer to that of the last frames, and returns whether it is there.
    [[nodiscard]] bool updateError();

    void startAfresh(Size size);
    /// Voids both sides' histories, and has them drawn again.
    void cut();
    [[nodiscard]] Subject subject(Size size);
    [[nodiscard]] FrameOptions frameOptions(Size size) const;
    [[nodiscard]] bool isRefining() const;
    [[nodiscard]] Activity nextActivity(Attention attention, bool holding, bool measured) const;
    /// Whether a picture that has not changed would gain from another frame now.
    [[nodiscard]] bool wantsFrame() const;
    [[nodiscard]] Size chooseSize(double elapsedSeconds);
    void drawIfNeeded(Size size, bool holding);
    void drawSides(Size size, bool changed);

    std::unique_ptr<Runner> runner_;
    std::unique_ptr<SideB> sideB_;
    std::unique_ptr<StillSides> stills_;
    LiveError error_;
    std::vector<Preset> tour_;
    Preset preset_;
    UndoHistory history_;
    std::map<const SceneInfo*, Visit> visits_;
    int generation_ = 0;

    Size fullSize_;
    Subject drawn_;
    bool wasCut_ = false;
    bool justTimed_ = false;        ///< Whether the last update drew a frame that was timed.
    double lastMilliseconds_ = 0.0; ///< For how long the last frame held up the window.
    std::chrono::steady_clock::time_point nextLookAtReference_;
    Settling settling_;
    Activity activity_ = Activity::Drawing;
    CostHistory costs_;

    std::optional<Loader> loader_;
    std::optional<LoadRequest> queued_;
    std::vector<Assignment> lastSteering_;

    std::string shaderErrors_;
    int shaderRevision_ = 0;
    std::chrono::steady_clock::time_point nextShaderCheck_;
};

} // namespace vitrine::ui
