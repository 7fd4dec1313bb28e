#include "io/data_paths.hpp"

#include "core/error.hpp"
#include "io/build_info.hpp"

#include <cstdlib>

namespace vitrine::io {

const std::filesystem::path& dataDirectory() {
    static const std::filesystem::path directory = [] {
        const char* chosen = std::getenv("VITRINE_DATA_DIR");
        std::error_code ignored;
        const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", ignored);
        const std::filesystem::path installed = (program.parent_path() / build::dataFromProgram).lexically_normal();
        std::filesystem::path candidate =
            std::filesystem::is_directory(installed / "shaders", ignored) ? installed : build::sourceDirectory;
        candidate = chosen != nullptr && *chosen != 0 ? chosen : candidate;
        if (!std::filesystem::is_directory(candidate / "shaders", ignored)) {
            throw FileError(candidate,
                            "no shaders there; set VITRINE_DATA_DIR to the folder with shaders/ and assets/");
        }
        return std::filesystem::absolute(candidate);
    }();
    return directory;
}

std::filesystem::path fontFile(FontWeight weight) {
    std::filesystem::path file = weight == FontWeight::Bold ? build::boldFont : build::regularFont;
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) {
        throw FileError(file, "the font is missing; install the package fonts-inter");
    }
    return file;
}

} // namespace vitrine::io
