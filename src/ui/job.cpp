#include "ui/job.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

namespace vitrine::ui {

Job::Job(const std::filesystem::path& program, Arguments arguments) : arguments_(std::move(arguments)) {
    Arguments words{program.string()};
    words.insert(words.end(), arguments_.begin(), arguments_.end());
    words.insert(words.end(), {"--json", "-"});
    try {
        process_.emplace(
            std::move(words),
            io::ChildOptions{.output = &output_, .errors = &messages_, .variables = {"VITRINE_PROGRESS=1"}});
    } catch (const std::system_error& error) {
        throw FileError(program, "cannot start it: {}", error.what());
    }
}

void Job::takeLine(std::string_view line, Notices& notices) {
    const auto takePrefix = [&line](std::string_view prefix) {
        const bool found = line.starts_with(prefix);
        line.remove_prefix(found ? prefix.size() : 0);
        return found;
    };
    if (!takePrefix("vitrine: ")) {
        return; // A driver's own remark.
    }
    if (takePrefix("progress: ")) {
        const std::size_t percent = std::min(line.find('%'), line.size());
        fraction_ = 0.01F * static_cast<float>(parseNumber(line.substr(0, percent)).value_or(0.0));
        step_ = trim(line.substr(std::min(percent + 1, line.size())));
    } else if (takePrefix("warning: ")) {
        notices.warn(std::string(line));
    } else {
        failure_ = line;
    }
}

bool Job::poll(Notices& notices) {
    if (!running_) {
        return false;
    }
    const std::optional<int> status = process_.value().status(); // First, so that its last words are read.
    std::string said = messages_.read(bytesRead_);
    said.resize(said.rfind('\n') + 1);
    bytesRead_ += said.size();
    for (const std::string& line : split(said, '\n')) {
        takeLine(line, notices);
    }
    if (!status) {
        return !said.empty();
    }
    running_ = false;
    result_ = io::Json::parse(output_.read(), nullptr, false);
    result_ = result_.is_object() ? result_ : io::Json();
    if (failure_.empty() && (*status != 0 || result_.is_null())) {
        failure_ = fmt::format("vitrine {} ended with status {}", arguments_.front(), *status);
    }
    if (!failure_.empty()) {
        notices.warn(failure_);
    }
    return true;
}

} // namespace vitrine::ui
