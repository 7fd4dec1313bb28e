#include "io/volume/dicom/dicom_helper.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/parallel.hpp"
#include "core/text.hpp"
#include "io/child_process.hpp"
#include "io/data_paths.hpp"

namespace vitrine::io {
namespace {

std::string outputOfHelper(const char* request, std::span<const std::filesystem::path> files) {
    std::vector<std::string> words{dicomHelperFile().string(), request};
    words.insert(words.end(), files.begin(), files.end());
    const ScratchFile output;
    const ScratchFile complaints; // They may quote the file, and are not shown.
    try {
        if (ChildProcess(words, {.output = &output, .errors = &complaints}).finish() == 127) {
            throw std::system_error(std::make_error_code(std::errc::no_such_file_or_directory));
        }
    } catch (const std::system_error&) {
        throw InputError("its reader, {}, cannot be started; install the program and GDCM again", words.front());
    }
    return output.read();
}

/// Calls `work(first, count)` for batches of the items. Once one throws, as when a load is abandoned, no other starts.
void inBatches(std::string_view step, std::size_t items, std::size_t batch,
               const std::function<void(std::size_t, std::size_t)>& work) {
    parallelFor(static_cast<int>((items + batch - 1) / batch), [&](int index) {
        const std::size_t first = static_cast<std::size_t>(index) * batch;
        reportLoading(step, first, items);
        work(first, std::min(batch, items - first));
    });
}

} // namespace

std::vector<DicomFile> readDicomHeaders(std::span<const std::filesystem::path> files) {
    std::vector<DicomFile> read(files.size());
    inBatches("reading headers", files.size(), 64, [&](std::size_t next, std::size_t count) {
        for (const std::size_t end = next + count; next < end;) {
            std::vector<std::string> lines = split(outputOfHelper("headers", files.subspan(next, end - next)), '\n');
            std::erase_if(lines, [](const std::string& line) { return !nlohmann::json::accept(line); });
            for (const std::string& line : std::span(lines).first(std::min(lines.size(), end - next))) {
                read[next] = {files[next], nlohmann::json::parse(line).get<DicomImage>()};
                ++next;
            }
            if (next < end) {
                read[next] = {files[next], {.problem = damagedDicom}};
                ++next;
            }
        }
    });
    return read;
}

void readDicomPixels(std::span<const DicomFile* const> files,
                     const std::function<void(const DicomFile&, std::string_view)>& take) {
    const auto bytesOfFile = [](const DicomFile* file) {
        return file->image.bytesEachSlice() * file->image.slices.size();
    };
    const std::size_t batch = std::clamp<std::size_t>(16 * limits::mebibyte / bytesOfFile(files.front()), 1, 64);
    inBatches("reading slices", files.size(), batch, [&](std::size_t first, std::size_t count) {
        const std::span<const DicomFile* const> own = files.subspan(first, count);
        std::vector<std::filesystem::path> paths;
        std::ranges::transform(own, std::back_inserter(paths), &DicomFile::path);
        const std::string output = outputOfHelper("pixels", paths);
        std::string_view rest = output;
        for (const DicomFile* file : own) {
            if (rest.size() < bytesOfFile(file)) {
                throw InputError("the pixels of {} cannot be unpacked; it is damaged, or the temporary folder is full",
                                 file->path.filename().string());
            }
            take(*file, rest.substr(0, bytesOfFile(file)));
            rest.remove_prefix(bytesOfFile(file));
        }
    });
}

} // namespace vitrine::io
