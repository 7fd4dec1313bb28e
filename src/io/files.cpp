#include "io/files.hpp"

#include "core/error.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/read_log.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <mutex>
#include <set>
#include <system_error>

namespace vitrine::io {
namespace {

namespace fs = std::filesystem;

struct FileCloser {
    void operator()(std::FILE* stream) const { static_cast<void>(std::fclose(stream)); }
};
using Stream = std::unique_ptr<std::FILE, FileCloser>;

std::string systemReason() {
    return toLower(std::generic_category().message(errno));
}

bool writeAll(const Stream& stream, std::string_view bytes) {
    return stream && std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) == bytes.size() &&
           std::fflush(stream.get()) == 0;
}

/// Temporary files come and go under the lock, so that abandonWrites finds exactly those that exist.
struct Temporaries {
    std::mutex mutex;
    std::set<fs::path> files;
};

Temporaries& temporaries() {
    static auto* const instance = new Temporaries; // Never destroyed: a signal may come while the process exits.
    return *instance;
}

/// Returns the system's reason if it fails.
std::optional<std::string> replaceWhole(const fs::path& target, std::string_view bytes) {
    const fs::path temporary = target.parent_path() / fmt::format(".vitrine-{}.tmp", gettid());
    std::unique_lock lock(temporaries().mutex);
    temporaries().files.insert(temporary);
    Stream stream(std::fopen(temporary.c_str(), "wb"));
    lock.unlock();
    const bool written = writeAll(stream, bytes);
    std::optional<std::string> failure = written ? std::nullopt : std::optional(systemReason());
    stream.reset();

    lock.lock();
    std::error_code ignored;
    if (written && fs::exists(target, ignored)) {
        fs::permissions(temporary, fs::status(target, ignored).permissions(), ignored);
    }
    if (written && std::rename(temporary.c_str(), target.c_str()) != 0) {
        failure = systemReason();
    }
    fs::remove(temporary, ignored);
    temporaries().files.erase(temporary);
    return failure;
}

} // namespace

std::string readFile(const fs::path& file, std::size_t maxBytes) {
    ReadLog::note(file);
    requireFile(file);
    const auto requireWithinLimit = [&](std::size_t size) {
        if (size > maxBytes) {
            throw FileError(file, "it is larger than the limit of {} MiB for such a file", maxBytes / limits::mebibyte);
        }
    };
    std::error_code unknown; // As for a pipe.
    const std::size_t size = fs::file_size(file, unknown);
    requireWithinLimit(unknown ? 0 : size);

    const Stream stream(std::fopen(file.c_str(), "rb"));
    std::string bytes;
    bytes.reserve(unknown ? 0 : size);
    std::array<char, 1U << 16U> block{};
    while (stream && std::feof(stream.get()) == 0 && std::ferror(stream.get()) == 0) {
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), stream.get()));
        requireWithinLimit(bytes.size());
        if (bytes.size() % (32 * limits::mebibyte) == 0 && !bytes.empty()) {
            reportLoading("reading", bytes.size(), size);
        }
    }
    if (!stream || std::ferror(stream.get()) != 0) {
        throw FileError(file, "cannot read it: {}; check the path", systemReason());
    }
    return bytes;
}

std::string readHead(const fs::path& file, std::size_t bytes) {
    std::error_code ignored;
    const Stream stream(fs::is_regular_file(file, ignored) ? std::fopen(file.c_str(), "rb") : nullptr);
    std::string head(stream ? bytes : 0, '\0');
    head.resize(stream ? std::fread(head.data(), 1, bytes, stream.get()) : 0);
    return head;
}

void requireFile(const fs::path& file) {
    std::error_code error;
    const fs::file_status status = fs::status(file, error);
    if (error) {
        throw FileError(file, "cannot read it: {}; check the path", toLower(error.message()));
    }
    if (fs::is_directory(status)) {
        throw FileError(file, "it is a folder; name one of the files in it");
    }
}

std::string readText(const fs::path& file, std::size_t maxBytes) {
    return decodeText(readFile(file, maxBytes));
}

void writeFile(const fs::path& file, std::string_view bytes) {
    requireWritable(file);
    std::optional<std::string> failure;
    // Renaming onto a device or a pipe would replace it, and onto a link would cut the link.
    if (std::error_code ignored; !fs::exists(file, ignored) || fs::is_regular_file(file, ignored)) {
        failure = replaceWhole(realPlaceOf(file), bytes);
    } else if (const Stream stream(std::fopen(file.c_str(), "wb")); !writeAll(stream, bytes)) {
        failure = systemReason();
    }
    if (failure) {
        throw FileError(file, "cannot write it: {}; choose another place", *failure);
    }
}

void abandonWrites() {
    temporaries().mutex.lock();
    for (const fs::path& temporary : temporaries().files) {
        std::error_code ignored;
        fs::remove(temporary, ignored);
    }
}

fs::path realPlaceOf(const fs::path& file) {
    constexpr int maxLinks = 40; // As many as Linux follows.
    std::error_code error;
    fs::path place = fs::absolute(file, error);
    // weakly_canonical stops at a link whose target does not exist yet.
    for (int link = 0; link < maxLinks; ++link) {
        const fs::path resolved = fs::weakly_canonical(place, error);
        place = error ? place : resolved;
        if (!fs::is_symlink(place, error)) {
            break;
        }
        place = place.parent_path() / fs::read_symlink(place, error);
    }
    return place;
}

void requireWritable(const fs::path& file) {
    std::error_code ignored;
    if (fs::is_directory(file, ignored)) {
        throw FileError(file, "cannot write it: it is a folder; give a file name");
    }
    const fs::path folder = file.has_parent_path() ? file.parent_path() : ".";
    if (access((fs::exists(file, ignored) ? file : folder).c_str(), W_OK) != 0) {
        throw FileError(file, "cannot write it: {}; choose a folder that exists and is writable", systemReason());
    }
}

fs::path unusedName(const std::string& stem, std::string_view extension) {
    std::error_code ignored;
    for (int number = 1;; ++number) {
        if (fs::path file = fs::absolute(fmt::format("{}-{:03}{}", stem, number, extension), ignored);
            !fs::exists(file, ignored)) {
            return file;
        }
    }
}

void createDirectories(const fs::path& directory) {
    std::error_code error;
    fs::create_directories(directory, error);
    if (error) {
        throw FileError(directory, "cannot create the folder: {}; choose another place", toLower(error.message()));
    }
}

std::string nameOf(const fs::path& path) {
    return (path.has_filename() ? path : path.parent_path()).filename().string();
}

std::string extensionOf(const fs::path& file) {
    return toLower(file.extension().string());
}

} // namespace vitrine::io
