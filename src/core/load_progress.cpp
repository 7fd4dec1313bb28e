#include "core/load_progress.hpp"

#include <algorithm>
#include <utility>

namespace vitrine {
namespace {

const LoadWatcher*& threadWatcher() {
    thread_local const LoadWatcher* watcher = nullptr;
    return watcher;
}

} // namespace

LoadWatcher::LoadWatcher(Listener listener)
    : listener_(std::move(listener)), outer_(std::exchange(threadWatcher(), this)) {}

LoadWatcher::~LoadWatcher() {
    threadWatcher() = outer_;
}

void reportLoading(std::string_view step, std::size_t done, std::size_t total) {
    for (const LoadWatcher* watcher = threadWatcher(); watcher != nullptr; watcher = watcher->outer_) {
        watcher->listener_(step, std::min(static_cast<float>(done) / std::max(static_cast<float>(total), 1.0F), 1.0F));
    }
}

} // namespace vitrine
