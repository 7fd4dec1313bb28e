#include "io/data_paths.hpp"

#include "core/error.hpp"
#include "io/build_info.hpp"

#include <cstdlib>

namespace vitrine::io {
namespace {

std::filesystem::path xdgDirectory(const char* variable, const char* belowHome) {
    for (const auto& [name, below] : {std::pair(variable, ""), std::pair("HOME", belowHome)}) {
        // The XDG specification has relative paths ignored.
        if (const char* folder = std::getenv(name); folder != nullptr && *folder == '/') {
            return std::filesystem::path(folder) / below / "vitrine";
        }
    }
    return {};
}

} // namespace

std::filesystem::path userStateDirectory() {
    return xdgDirectory("XDG_STATE_HOME", ".local/state");
}

std::filesystem::path userDataDirectory() {
    return xdgDirectory("XDG_DATA_HOME", ".local/share");
}

std::filesystem::path programFile() {
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored);
}

const std::filesystem::path& dataDirectory() {
    static const std::filesystem::path directory = [] {
        const char* chosen = std::getenv("VITRINE_DATA_DIR");
        std::error_code ignored;
        const std::filesystem::path installed =
            (programFile().parent_path() / build::dataFromProgram).lexically_normal();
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

std::filesystem::path dicomHelperFile() {
    if (build::dicomHelper.empty()) {
        throw InputError("this build reads no DICOM; install libgdcm-dev and build again, or convert it to NIfTI");
    }
    const std::filesystem::path built = build::dicomHelper;
    const std::filesystem::path beside = programFile().replace_filename(built.filename());
    std::error_code ignored;
    return std::filesystem::exists(beside, ignored) ? beside : built;
}

std::filesystem::path fontFile(FontWeight weight) {
    std::filesystem::path file = weight == FontWeight::Bold ? build::boldFont : build::regularFont;
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) {
        throw FileError(file, "the font is missing; install the package fonts-inter");
    }
    return file;
}

} // namespace vitrine::io
