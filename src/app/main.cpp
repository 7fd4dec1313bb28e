#include "app/commands.hpp"
#include "app/console.hpp"
#include "io/termination.hpp"

#include <csignal>
#include <cstdio>

namespace vitrine::app {
namespace {

ExitStatus runAndReport(std::span<char*> arguments) {
    try {
        const ExitStatus status = runCommandLine(arguments);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            throw InputError("cannot write to standard output; is the disk full?");
        }
        return status;
    } catch (const DriverError& error) {
        printError(error.what());
        return ExitStatus::NoOpenGl;
    } catch (const std::bad_alloc&) {
        printError("out of memory; use a smaller size or input");
    } catch (const std::exception& error) {
        printError(error.what());
    }
    return ExitStatus::BadInput;
}

} // namespace
} // namespace vitrine::app

int main(int argc, char** argv) {
    std::ignore = std::signal(SIGXFSZ, SIG_IGN); // A file that outgrows a limit is then an error like a full disk.
    vitrine::io::endCleanlyOnSignals();
    return static_cast<int>(vitrine::app::runAndReport({argv, static_cast<std::size_t>(argc)}));
}
