#include "io/read_log.hpp"

#include <utility>

namespace vitrine::io {
namespace {

ReadLog*& innermostLog() {
    thread_local ReadLog* log = nullptr;
    return log;
}

} // namespace

ReadLog::ReadLog() : outer_(std::exchange(innermostLog(), this)) {}

ReadLog::~ReadLog() {
    innermostLog() = outer_;
}

void ReadLog::note(const std::filesystem::path& file) {
    for (ReadLog* log = innermostLog(); log != nullptr; log = log->outer_) {
        log->files_.insert(file);
    }
}

} // namespace vitrine::io
