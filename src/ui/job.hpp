#pragma once

#include "io/child_process.hpp"
#include "scene/command_line.hpp"
#include "scene/json.hpp"
#include "ui/notices.hpp"

namespace vitrine::ui {

/// One of the program's commands, in a process of its own: the window stays quick, and the figures are those of the
/// command line. It is stopped with this object.
class Job {
public:
    /// The command must take --json. Throws InputError.
    Job(const std::filesystem::path& program, Arguments arguments);

    /// Takes up what it has said, of which warnings and errors become notices. Returns whether there was any news.
    bool poll(Notices& notices);

    [[nodiscard]] const Arguments& arguments() const { return arguments_; }
    [[nodiscard]] bool running() const { return running_; }
    [[nodiscard]] const std::string& step() const { return step_; }
    [[nodiscard]] float fraction() const { return fraction_; }
    /// Its JSON. Null while it runs, or if it wrote none.
    [[nodiscard]] const io::Json& result() const { return result_; }
    /// Empty unless it has failed.
    [[nodiscard]] const std::string& failure() const { return failure_; }

private:
    void takeLine(std::string_view line, Notices& notices);

    Arguments arguments_;
    io::ScratchFile output_;
    io::ScratchFile messages_;
    std::size_t bytesRead_ = 0;
    std::optional<io::ChildProcess> process_;
    bool running_ = true;
    std::string step_ = "Starting";
    float fraction_ = 0.0F;
    io::Json result_;
    std::string failure_;
};

} // namespace vitrine::ui
