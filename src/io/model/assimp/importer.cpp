#include "io/model/assimp/importer.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/memory_file.hpp"
#include "io/shared_library.hpp"
#include "io/trial_run.hpp"

#include <assimp/cfileio.h>
#include <assimp/cimport.h>

#include <array>
#include <list>
#include <mutex>
#include <set>

namespace vitrine::io::assimp {
namespace {

std::string oneLineOf(std::string_view message) {
    std::string line = asUtf8(trim(message.substr(0, 200)));
    std::ranges::replace_if(line, [](unsigned char letter) { return letter < ' '; }, ' ');
    return line;
}

struct LibAssimp {
    /// Where it cannot read an object or a layer of a mesh, Assimp logs an error and goes on without.
    LibAssimp() {
        const auto listen = [](const char* text, char* user) { // NOLINT(readability-non-const-parameter): Assimp's type
            auto& heard = *reinterpret_cast<std::vector<std::string>*>(user);
            const std::string_view message = text;
            const bool harmless = message.find("setting default material") != std::string_view::npos;
            if (message.starts_with("Error") && !harmless && heard.size() < 5) {
                heard.push_back(oneLineOf(message.substr(message.find(':') + 1)));
            }
        };
        const aiLogStream stream{.callback = listen, .user = reinterpret_cast<char*>(&errors)};
        library.find<decltype(aiAttachLogStream)>("aiAttachLogStream")(&stream);
    }

    std::vector<std::string> errors;
    SharedLibrary library{VITRINE_ASSIMP_LIBRARY};
    decltype(&aiImportFileEx) importFile = library.find<decltype(aiImportFileEx)>("aiImportFileEx");
    decltype(&aiReleaseImport) release = library.find<decltype(aiReleaseImport)>("aiReleaseImport");
    decltype(&aiGetErrorString) lastError = library.find<decltype(aiGetErrorString)>("aiGetErrorString");
};

/// A file system that holds one file. Assimp chooses its importer by that file's extension.
class OneFileSystem {
public:
    OneFileSystem(std::string name, std::string_view bytes) : name_(std::move(name)), bytes_(bytes) {}

    [[nodiscard]] ScenePointer importWith(const LibAssimp& assimp) {
        aiFileIO callbacks{
            .OpenProc = open, .CloseProc = [](aiFileIO*, aiFile*) {}, .UserData = reinterpret_cast<aiUserData>(this)};
        ScenePointer scene(assimp.importFile(name_.c_str(), 0, &callbacks), assimp.release);
        if (!scene || scene->mRootNode == nullptr) {
            throw InputError("Assimp cannot read it ({}); export it again", oneLineOf(assimp.lastError()));
        }
        return scene;
    }

private:
    static MemoryFile& memoryOf(aiFile* file) { return *reinterpret_cast<MemoryFile*>(file->UserData); }

    static aiFile* open(aiFileIO* callbacks, const char* name, const char* mode) {
        auto& self = *reinterpret_cast<OneFileSystem*>(callbacks->UserData);
        if (name != self.name_ || *mode != 'r') {
            return nullptr;
        }
        auto& [file, memory] = self.opened_.emplace_back(aiFile(), MemoryFile{.bytes = self.bytes_});
        file = {.ReadProc =
                    [](aiFile* from, char* into, std::size_t size, std::size_t count) {
                        return size == 0 ? 0 : memoryOf(from).read(into, size * count) / size;
                    },
                .WriteProc = [](aiFile*, const char*, std::size_t, std::size_t) -> std::size_t { return 0; },
                .TellProc = [](aiFile* from) -> std::size_t { return memoryOf(from).position; },
                .FileSizeProc = [](aiFile* from) { return memoryOf(from).bytes.size(); },
                .SeekProc =
                    [](aiFile* from, std::size_t offset, aiOrigin origin) {
                        MemoryFile& sought = memoryOf(from);
                        const int whence = std::array{SEEK_SET, SEEK_CUR, SEEK_END}.at(origin);
                        return sought.seek(offset, whence) <= sought.bytes.size() ? aiReturn_SUCCESS : aiReturn_FAILURE;
                    },
                .FlushProc = [](aiFile*) {},
                .UserData = reinterpret_cast<aiUserData>(&memory)};
        return &file;
    }

    std::string name_;
    std::string_view bytes_;
    std::list<std::pair<aiFile, MemoryFile>> opened_;
};

/// An FBX file is a web of objects that Assimp follows on trust, and no check short of doing the same finds every one
/// that crashes it.
void requireSurvivable(const std::function<void()>& work, std::size_t length) {
    // Compressed arrays unpack to several times their length, and Assimp copies them for each corner.
    const TrialLimits allowed{.bytes = (1024 * limits::mebibyte) + (200 * length),
                              .processorTime = std::chrono::seconds(5 + (2 * length / limits::mebibyte))};
    const TrialOutcome outcome = tryInChildProcess(work, allowed);
    if (outcome == TrialOutcome::Crashed) {
        throw InputError("it is damaged in a way that would crash Assimp; export it again");
    }
    if (outcome == TrialOutcome::TookTooMuchMemory) {
        throw InputError("Assimp needs more than the limit of {} MiB for it; export it again, or as glTF",
                         allowed.bytes / limits::mebibyte);
    }
    if (outcome == TrialOutcome::TookTooLong) {
        throw InputError("Assimp needs more than the limit of {} seconds for it; export it again, or as glTF",
                         allowed.processorTime.count());
    }
}

} // namespace

ScenePointer importScene(std::string_view bytes, Format format, std::vector<std::string>& warnings) {
    static LibAssimp assimp;
    static std::mutex mutex; // Assimp keeps its log and its last error in globals.
    const std::scoped_lock lock(mutex);
    OneFileSystem files(std::array{"model.ply", "model.stl", "model.fbx"}.at(static_cast<std::size_t>(format)), bytes);
    if (format == Format::Fbx) {
        requireSurvivable([&] { std::ignore = files.importWith(assimp); }, bytes.size());
    }
    reportLoading("parsing", 0, 1);
    assimp.errors.clear();
    ScenePointer scene = files.importWith(assimp);
    if (scene->mNumMeshes == 0 && !assimp.errors.empty()) {
        throw InputError("Assimp cannot read it ({}); export it again", assimp.errors.front());
    }
    for (const std::string& error : std::set(assimp.errors.begin(), assimp.errors.end())) {
        warnings.push_back(fmt::format("a part is left out, as Assimp cannot read it ({})", error));
    }
    return scene;
}

} // namespace vitrine::io::assimp
