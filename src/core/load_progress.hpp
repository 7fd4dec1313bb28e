#pragma once

#include <functional>
#include <string_view>

namespace vitrine {

/// While one lives, it hears how the loading on its thread is getting on. Readers report without being handed anything.
class LoadWatcher {
public:
    /// `step` is a literal, and `fraction` runs from 0 to 1 within it. Throwing abandons the load.
    using Listener = std::function<void(std::string_view step, float fraction)>;

    explicit LoadWatcher(Listener listener);
    ~LoadWatcher();
    LoadWatcher(const LoadWatcher&) = delete;
    LoadWatcher& operator=(const LoadWatcher&) = delete;

private:
    Listener listener_;
    const LoadWatcher* outer_;

    friend void reportLoading(std::string_view step, std::size_t done, std::size_t total);
};

/// Tells this thread's watchers, if it has any. Call it some dozens of times a second at most.
void reportLoading(std::string_view step, std::size_t done, std::size_t total);

} // namespace vitrine
