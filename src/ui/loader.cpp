#include "ui/loader.hpp"

#include "core/load_progress.hpp"

#include <stdexcept>

namespace vitrine::ui {

Loader::Loader(LoadRequest request)
    : request_(std::move(request)), result_(std::async(std::launch::async, [this] {
          const LoadWatcher watcher([this](std::string_view step, float fraction) {
              if (abandoned_) {
                  throw std::runtime_error("the load was abandoned");
              }
              const std::scoped_lock lock(mutex_);
              progress_ = {step, fraction};
          });
          return SceneInstance::open(*request_.scene, request_.preset, request_.overrides);
      })) {}

bool Loader::finished() const {
    return result_.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

std::string Loader::name() const {
    const std::vector<SlotFile> files =
        (request_.overrides.files().empty() ? request_.preset : request_.overrides).files();
    return files.empty() ? request_.scene->title : files.front().path.filename().string();
}

Loader::Progress Loader::progress() const {
    const std::scoped_lock lock(mutex_);
    return progress_;
}

} // namespace vitrine::ui
