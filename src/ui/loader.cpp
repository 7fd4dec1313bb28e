#include "ui/loader.hpp"

#include "core/load_progress.hpp"
#include "io/files.hpp"

#include <stdexcept>

namespace vitrine::ui {

Loader::Loader(LoadRequest request, std::function<std::unique_ptr<SceneInstance>()> open)
    : request_(std::move(request)), result_(std::async(std::launch::async, [this, open = std::move(open)] {
          const LoadWatcher watcher([this](std::string_view step, float fraction) {
              if (abandoned_) {
                  throw std::runtime_error("the load was abandoned");
              }
              const std::scoped_lock lock(mutex_);
              progress_ = {step, fraction};
          });
          return open ? open() : SceneInstance::open(*request_.scene, request_.preset, request_.overrides);
      })) {}

bool Loader::finished(std::chrono::milliseconds patience) const {
    return result_.wait_for(patience) == std::future_status::ready;
}

std::string Loader::message() const {
    const std::vector<SlotFile> files =
        (request_.overrides.files().empty() ? request_.preset : request_.overrides).files();
    const std::string_view step = progress().step;
    const std::string scene = request_.scene != nullptr ? request_.scene->title : "Vitrine";
    return fmt::format("Loading {}{}{}", files.empty() ? scene : io::nameOf(files.front().path),
                       step.empty() ? "" : ": ", step);
}

Loader::Progress Loader::progress() const {
    const std::scoped_lock lock(mutex_);
    return progress_;
}

} // namespace vitrine::ui
