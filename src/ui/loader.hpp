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
};

/// Opens one scene instance on another thread.
class Loader {
public:
    struct Progress {
        std::string_view step; ///< Empty until a reader has reported one.
        float fraction = 0.0F;
    };

    explicit Loader(LoadRequest request);
    /// Abandons the load, and waits for it to notice.
    ~Loader() { abandon(); }
    Loader(const Loader&) = delete;
    Loader& operator=(const Loader&) = delete;

    /// It stops at its next report.
    void abandon() { abandoned_ = true; }

    [[nodiscard]] bool finished() const;
    /// Once. Throws what the load threw.
    [[nodiscard]] std::unique_ptr<SceneInstance> take() { return result_.get(); }

    [[nodiscard]] const LoadRequest& request() const { return request_; }
    [[nodiscard]] std::string name() const;
    [[nodiscard]] Progress progress() const;

private:
    LoadRequest request_;
    std::atomic<bool> abandoned_ = false;
    mutable std::mutex mutex_;
    Progress progress_;
    std::future<std::unique_ptr<SceneInstance>> result_; // Last, so that it waits before the rest is destroyed.
};

} // namespace vitrine::ui
