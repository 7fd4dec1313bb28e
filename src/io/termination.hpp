#pragma once

#include <functional>

namespace vitrine::io {

/// From now on SIGTERM, SIGINT and SIGHUP leave no temporary file behind. The process still ends at once and by that
/// signal, however long the frame or the load that it is in. A signal that was being ignored, as under nohup, stays so.
void endCleanlyOnSignals();

/// While one lives, such a signal first runs `save`, on a thread of its own. There is at most one at a time.
class SaveOnSignal {
public:
    explicit SaveOnSignal(std::function<void()> save);
    ~SaveOnSignal();
    SaveOnSignal(const SaveOnSignal&) = delete;
    SaveOnSignal& operator=(const SaveOnSignal&) = delete;
};

} // namespace vitrine::io
