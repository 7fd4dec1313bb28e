#include "io/file_guard.hpp"

#include "core/error.hpp"
#include "io/data_paths.hpp"
#include "io/files.hpp"

#include <sys/stat.h>

namespace vitrine::io {

std::optional<FileIdentity> identityOf(const std::filesystem::path& file) {
    struct stat status{};
    // A name such as new/../a.png leads nowhere yet, but will once the run has made the folder.
    if (stat(file.c_str(), &status) != 0 && stat(realPlaceOf(file).c_str(), &status) != 0) {
        return realPlaceOf(file);
    }
    if (S_ISCHR(status.st_mode)) {
        return std::nullopt;
    }
    return std::pair<std::uintmax_t, std::uintmax_t>(status.st_dev, status.st_ino);
}

bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other) {
    const std::optional<FileIdentity> identity = identityOf(one);
    return identity && identity == identityOf(other);
}

void FileGuard::reads(std::string option, const std::filesystem::path& file) {
    if (const std::optional<FileIdentity> identity = identityOf(file)) {
        const Use& input = inputs_.try_emplace(*identity, Use{std::move(option), file}).first->second;
        if (const auto output = outputs_.find(*identity); output != outputs_.end()) {
            refuse(output->second, input);
        }
    }
}

void FileGuard::writes(std::string option, const std::filesystem::path& file) {
    const std::optional<FileIdentity> identity = identityOf(file);
    if (!identity) {
        return;
    }
    const bool exists = !std::holds_alternative<std::filesystem::path>(*identity);
    if (exists && !std::exchange(replaces_, true)) {
        protectProgramFiles();
    }
    const Use output{std::move(option), file};
    if (const auto input = inputs_.find(*identity); input != inputs_.end()) {
        refuse(output, input->second);
    }
    if (const auto [other, isNew] = outputs_.try_emplace(*identity, output); !isNew) {
        throw FileError(file, "{} and {} would both write this file; give each its own", other->second.option,
                        output.option);
    }
}

void FileGuard::protectProgramFiles() {
    for (const std::filesystem::path& folder : {shaderDirectory(), assetDirectory()}) {
        std::error_code ignored;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, ignored)) {
            reads("Vitrine itself", entry.path());
        }
    }
}

void FileGuard::refuse(const Use& output, const Use& input) {
    throw FileError(output.file, "{} would replace {}, which {} reads; write somewhere else", output.option,
                    output.file == input.file ? "this file" : input.file.string(), input.option);
}

} // namespace vitrine::io
