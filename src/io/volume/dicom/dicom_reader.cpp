#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/parallel.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/files.hpp"
#include "io/read_log.hpp"
#include "io/volume/dicom/dicom_stacks.hpp"
#include "io/volume/volume_samples.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace vitrine::io {
namespace {

namespace fs = std::filesystem;

/// Hidden files and folders are passed over: those that macOS leaves have the names of the real ones.
std::vector<fs::path> dicomFilesIn(const fs::path& folder, bool deep) {
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
         !error && entry != fs::end(entry); entry.increment(error)) {
        const bool hidden = entry->path().filename().string().starts_with('.');
        if (!deep || hidden) {
            entry.disable_recursion_pending();
        }
        if (!hidden) {
            files.push_back(entry->path());
        }
        if (files.size() > limits::dicomFolderEntries) {
            throw InputError("the folder holds more than the limit of {} files; give that of one study or series",
                             limits::dicomFolderEntries);
        }
    }
    if (error) {
        throw InputError("cannot list the folder: {}", toLower(error.message()));
    }
    std::erase_if(files, [](const fs::path& file) {
        std::error_code ignored;
        const bool named =
            (extensionOf(file) == ".dcm" || extensionOf(file) == ".ima") && fs::is_regular_file(file, ignored);
        return !named && !startsAsDicom(readHead(file, 132));
    });
    std::ranges::sort(files);
    return files;
}

std::string listOf(std::span<const DicomStack> stacks) {
    constexpr std::size_t mostListed = 24;
    std::vector<std::string> parts;
    for (const DicomStack& stack : stacks.first(std::min(stacks.size(), mostListed))) {
        parts.push_back(fmt::format("{} ({})", stack.series.name, stack.series.summary));
    }
    return join(parts, ", ") + (stacks.size() > mostListed ? ", and more that 'vitrine info' lists" : "");
}

/// Puts first the stack of the file that the user named.
void leadWith(const DicomFile& named, std::vector<DicomStack>& stacks) {
    if (named.image.slices.empty()) {
        throw InputError("{}", named.image.problem.empty() ? "it is DICOM, but no image; give one, or its folder"
                                                           : named.image.problem);
    }
    std::ranges::stable_partition(stacks, [&named](const DicomStack& stack) {
        return stack.image().seriesId == named.image.seriesId &&
               std::ranges::any_of(stack.slices, [&named](const SliceInFile& slice) {
                   return slice.file->image.instanceId == named.image.instanceId;
               });
    });
}

/// Calls `store(index, value)` for each stored value of a slice, without the bits that are not its own.
template <class Store>
void unpackSlice(const DicomImage& image, std::string_view bytes, const Store& store) {
    const int unused = 64 - image.bitsStored;
    const auto unpack = [&]<class Word>(Word /*zero*/) {
        for (std::size_t i = 0; i < bytes.size() / sizeof(Word); ++i) {
            const std::uint64_t top =
                std::uint64_t{numberFrom<Word>({&bytes[i * sizeof(Word)], sizeof(Word)}, std::endian::native)}
                << unused;
            store(i,
                  image.isSigned ? static_cast<std::int64_t>(top) >> unused : static_cast<std::int64_t>(top >> unused));
        }
    };
    if (image.bitsAllocated == 32) {
        unpack(std::uint32_t{});
    } else {
        image.bitsAllocated == 16 ? unpack(std::uint16_t{}) : unpack(std::uint8_t{});
    }
}

/// `convert(slice's facts, stored value)` gives each sample.
template <class Sample, class Convert>
std::vector<Sample> readSlices(const DicomLayout& layout, const Convert& convert) {
    std::multimap<const DicomFile*, std::size_t> places;
    std::vector<const DicomFile*> files;
    for (const SliceInFile& slice : layout.slices) {
        if (!places.contains(slice.file)) {
            files.push_back(slice.file);
        }
        places.emplace(slice.file, places.size());
    }
    const std::size_t area = layout.lattice.indexOf({0, 0, 1});
    std::vector<Sample> samples(area * layout.slices.size());
    readDicomPixels(files, [&](const DicomFile& file, std::string_view bytes) {
        for (auto [place, end] = places.equal_range(&file); place != end; ++place) {
            const SliceInFile& slice = layout.slices[place->second];
            const std::span<Sample> into = std::span(samples).subspan(area * place->second, area);
            const std::size_t length = file.image.bytesEachSlice();
            unpackSlice(file.image, bytes.substr(slice.index * length, length),
                        [&, &facts = slice.facts()](std::size_t index, std::int64_t stored) {
                            into[index] = convert(facts, stored);
                        });
        }
    });
    return samples;
}

/// Padding above all the data would be the densest thing in the scan.
template <class Sample>
void lowerPadding(std::vector<Sample>& samples, Sample padding, std::vector<std::string>& warnings) {
    const auto [least, largest] = std::ranges::minmax(samples);
    if (largest == padding && samples.front() == padding) {
        std::ranges::replace(samples, padding, least);
        warnings.emplace_back("its padding is above all its data, and is taken as the least value");
    }
}

template <class Sample>
std::vector<Sample> evenlySpaced(std::vector<Sample> slices, const DicomLayout& layout) {
    if (layout.depths.empty()) {
        return slices;
    }
    const std::size_t area = layout.lattice.indexOf({0, 0, 1});
    std::vector<Sample> even(layout.lattice.count());
    parallelFor(layout.lattice.size.z, [&](int z) {
        const auto after = std::upper_bound(layout.depths.begin() + 1, layout.depths.end() - 1, z);
        const double fraction = std::clamp((z - after[-1]) / (after[0] - after[-1]), 0.0, 1.0);
        const double share = std::abs(fraction - 0.5) > 0.49 ? std::round(fraction) : fraction;
        const auto upper = slices.begin() + ((after - layout.depths.begin()) * static_cast<std::ptrdiff_t>(area));
        std::transform(upper - static_cast<std::ptrdiff_t>(area), upper, upper,
                       &even[layout.lattice.indexOf({0, 0, z})], [share](double below, double above) {
                           return static_cast<Sample>(glm::mix(below, above, share) +
                                                      (std::is_integral_v<Sample> ? 0.5 : 0.0));
                       });
    });
    return even;
}

VolumeFile volumeOf(const DicomLayout& layout) {
    VolumeFile volume{{.lattice = layout.lattice, .warnings = layout.warnings, .toAnatomy = anatomyFromLps}};
    const DicomImage& image = layout.slices.front().file->image;
    const DicomSlice& first = layout.slices.front().facts();
    const auto fill = [&]<class Sample>(Sample /*zero*/, const auto& convert) {
        std::vector<Sample> samples = readSlices<Sample>(layout, convert);
        if (!image.padding.empty()) {
            lowerPadding(samples, convert(first, std::llround(image.padding.front())), volume.warnings);
        }
        volume.samples = evenlySpaced(std::move(samples), layout);
    };
    if (image.bitsAllocated <= 16 && std::ranges::all_of(layout.slices, [&](const SliceInFile& slice) {
            return slice.facts().slope == first.slope && slice.facts().intercept == first.intercept &&
                   slice.file->image.isSigned == image.isSigned;
        })) {
        const int least = image.isSigned ? -32768 : 0;
        fill(std::uint16_t{},
             [least](const DicomSlice&, std::int64_t stored) { return static_cast<std::uint16_t>(stored - least); });
        volume.offset = static_cast<float>(least);
        rescale(volume, first.slope, first.intercept);
    } else {
        fill(0.0F, [](const DicomSlice& facts, std::int64_t stored) {
            return static_cast<float>((facts.slope * static_cast<double>(stored)) + facts.intercept);
        });
    }
    volume.format = "dicom";
    volume.sampleType = fmt::format("{}int{}", image.isSigned ? "" : "u", image.bitsAllocated);
    volume.unit = "mm";
    volume.frames = layout.frames;
    return volume;
}

void noteUnreadable(std::span<const DicomFile> files, std::vector<std::string>& warnings) {
    const auto unreadable = [](const DicomFile& file) {
        return file.image.slices.empty() && !file.image.problem.empty();
    };
    if (const auto first = std::ranges::find_if(files, unreadable); first != files.end()) {
        warnings.push_back(fmt::format("damaged files are left out: {} in all, the first being {}",
                                       std::ranges::count_if(files, unreadable), first->path.filename().string()));
    }
}

} // namespace

VolumeFile readDicom(const fs::path& place, const VolumeChoice& choice) {
    std::error_code ignored;
    const bool isFolder = fs::is_directory(place, ignored);
    if (!isFolder) {
        requireFile(place);
    }
    const bool whole = isFolder || toLower(place.filename().string()) == "dicomdir";
    const fs::path folder = place.has_parent_path() ? place.parent_path() : ".";
    const std::vector<fs::path> paths = dicomFilesIn(isFolder ? place : folder, whole);
    if (paths.empty() && whole) {
        throw InputError("it is a folder, and holds no DICOM files; name one of the files in it");
    }
    std::ranges::for_each(paths, ReadLog::note);
    const std::vector<DicomFile> files = readDicomHeaders(paths);
    std::vector<DicomStack> stacks = stacksOf(files);
    if (!whole) {
        leadWith(readDicomHeaders({&place, 1}).front(), stacks);
    }
    if (stacks.empty()) {
        throw InputError("none of the folder's {} DICOM files is an image that can be read", files.size());
    }
    const auto chosen = std::ranges::find_if(stacks, [&choice](const DicomStack& stack) {
        return choice.series.empty() || stack.series.name == choice.series;
    });
    if (chosen == stacks.end()) {
        throw InputError("it has no series {}; set series to one of {}", choice.series, listOf(stacks));
    }
    VolumeFile volume = volumeOf(layoutOf(*chosen, choice));
    std::ranges::transform(stacks, std::back_inserter(volume.series), &DicomStack::series);
    if (stacks.size() > 1 && choice.series.empty()) {
        volume.warnings.push_back(fmt::format("there are {} series, and the first is shown; set series to one of {}",
                                              stacks.size(), listOf(stacks)));
    }
    noteUnreadable(files, volume.warnings);
    return volume;
}

} // namespace vitrine::io
