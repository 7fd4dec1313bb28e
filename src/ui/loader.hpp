#pragma once

#include "scene/scene_instance.hpp"

#include <atomic>
#include <future>
#include <mutex>

namespace vitrine::ui {

struct LoadRequest {
    const SceneInfo* scene = nullptr;
    Preset preset;
    Preset overrides;
    /// What the window calls the result, if `preset` is only a view that it carries over.
    std::optional<Preset> shownAs;
    std::optional<bool> playing; ///< By default the clock runs for content that is animated, unless a time is given.
    std::function<void(SceneInstance&)> prepare; ///< Runs before the first frame.
};

/// Opens one scene instance on another thread.
class Loader {
public:
    struct Progress {
        std::string_view step; ///< Empty until a reader has reported one.
        float fraction = 0.0F;
    };

    /// `open` takes the place of SceneInstance::open.
    explicit Loader(LoadRequest request, std::function<std::unique_ptr<SceneInstance>()> open = {});
    /// Abandons the load, and waits for it to notice.
    ~Loader() { abandon(); }
    Loader(const Loader&) = delete;
    Loader& operator=(const Loader&) = delete;

    /// It stops at its next report.
    void abandon() { abandoned_ = true; }
    [[nodiscard]] bool abandoned() const { return abandoned_; }

    [[nodiscard]] bool finished(std::chrono::milliseconds patience = {}) const;
    /// Once. Throws what the load threw.
    [[nodiscard]] std::unique_ptr<SceneInstance> take() { return result_.get(); }

    [[nodiscard]] const LoadRequest& request() const { return request_; }
    /// "Loading fox.glb: textures"
    [[nodiscard]] std::string message() const;
    [[nodiscard]] Progress progress() const;

private:
    LoadRequest request_;
    std::atomic<bool> abandoned_ = false;
    mutable std::mutex mutex_;
    Progress progress_;
    std::future<std::unique_ptr<SceneInstance>> result_; // Last, so that it waits before the rest is destroyed.
};

} // namespace vitrine::ui
