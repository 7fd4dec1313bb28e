#include "io/volume/dicom/dicom_stacks.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/volume/volume_samples.hpp"

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace vitrine::io {
namespace {

bool nearlyEqual(const std::vector<double>& one, const std::vector<double>& other) {
    return std::ranges::equal(one, other, [](double a, double b) { return std::abs(a - b) < 1e-3; });
}

bool stackTogether(const SliceInFile& one, const SliceInFile& other) {
    const auto formOf = [](const DicomImage& image) {
        return std::tuple(image.columns, image.rows, image.bitsAllocated);
    };
    return formOf(one.file->image) == formOf(other.file->image) &&
           nearlyEqual(one.facts().orientation, other.facts().orientation) &&
           nearlyEqual(one.facts().spacing, other.facts().spacing);
}

void nameStacks(std::vector<DicomStack>& stacks) {
    std::map<int, int> uses;
    for (DicomStack& stack : stacks) {
        const DicomImage& image = stack.image();
        const int use = ++uses[image.seriesNumber];
        stack.series = {use == 1 ? std::to_string(image.seriesNumber) : fmt::format("{}-{}", image.seriesNumber, use),
                        fmt::format("{}{}{}x{}x{}", image.modality, image.modality.empty() ? "" : " ", image.columns,
                                    image.rows, stack.slices.size())};
    }
}

glm::dvec3 positionOf(const SliceInFile& slice) {
    return glm::make_vec3(slice.facts().position.data());
}

void requirePlaced(const DicomStack& stack) {
    for (const SliceInFile& slice : stack.slices) {
        const std::string name = slice.file->path.filename().string();
        if (!slice.file->image.problem.empty()) {
            throw InputError("{}: {}", name, slice.file->image.problem);
        }
        if (stack.slices.size() == 1) {
            throw InputError("series {} is a single image, and a volume needs at least two slices; put the others "
                             "beside it",
                             stack.series.name);
        }
        if (slice.facts().position.empty() || slice.facts().orientation.empty() || slice.facts().spacing.empty()) {
            throw InputError("{} lacks its position, its orientation or its pixel spacing, so it cannot be stacked",
                             name);
        }
    }
}

/// The slices in each place along the normal, in the order of their frames.
std::vector<std::vector<SliceInFile>> placesOf(std::vector<SliceInFile> slices, glm::dvec3 normal, double tolerance) {
    const auto depthOf = [normal](const SliceInFile& slice) { return glm::dot(positionOf(slice), normal); };
    std::ranges::stable_sort(slices, {}, depthOf);
    std::vector<std::vector<SliceInFile>> places;
    for (const SliceInFile& slice : slices) {
        if (places.empty() || depthOf(slice) - depthOf(places.back().front()) > tolerance) {
            places.emplace_back();
        }
        places.back().push_back(slice);
    }
    for (std::vector<SliceInFile>& place : places) {
        std::ranges::stable_sort(place, {},
                                 [](const SliceInFile& slice) { return std::pair(slice.facts().order, slice.index); });
    }
    return places;
}

/// Says what is wrong with the gaps, and returns how many even ones take their place.
double evenGapsFor(const std::vector<double>& depths, std::vector<std::string>& warnings) {
    std::vector<double> gaps(depths.size());
    std::adjacent_difference(depths.begin(), depths.end(), gaps.begin());
    gaps.erase(gaps.begin());
    std::vector<double> sorted = gaps;
    std::ranges::sort(sorted);
    const double usual = sorted[(sorted.size() - 1) / 2];
    const auto isMultiple = [usual](double gap) {
        return gap > 0.9 * usual && std::abs(std::remainder(gap / usual, 1.0)) < 0.1;
    };
    double even = std::round(depths.back() / std::max(sorted.front(), 0.25 * usual));
    if (std::ranges::all_of(gaps, isMultiple) && sorted.back() > 1.5 * usual) {
        even = std::transform_reduce(gaps.begin(), gaps.end(), 0.0, std::plus(),
                                     [usual](double gap) { return std::round(gap / usual); });
        const auto first = std::ranges::find_if(gaps, [usual](double gap) { return gap > 1.5 * usual; }) - gaps.begin();
        warnings.push_back(
            fmt::format("slices are missing, or unevenly spaced: {:g} of {:g}, the first after slice {}; they "
                        "are interpolated from their neighbours",
                        even - static_cast<double>(gaps.size()), even + 1.0, first + 1));
    } else {
        warnings.push_back(fmt::format("its slices are unevenly spaced, from {:.4g} to {:.4g} mm apart, and are "
                                       "interpolated to even steps",
                                       sorted.front(), sorted.back()));
    }
    return std::min<double>(even, limits::volumeSide - 1);
}

/// The third axis runs through the slices' corners, whatever their normal is. That undoes a gantry's tilt.
void placeSlices(DicomLayout& layout, const glm::dmat2x3& plane) {
    const glm::dvec3 first = positionOf(layout.slices.front());
    const glm::dmat3 axes(plane[0], plane[1], positionOf(layout.slices.back()) - first);
    const auto gaps = static_cast<double>(layout.slices.size() - 1);
    bool even = true;
    for (const SliceInFile& slice : layout.slices) {
        const glm::dvec3 place = glm::inverse(axes) * (positionOf(slice) - first);
        if (std::max(std::abs(place.x), std::abs(place.y)) > 0.5) {
            throw InputError("its slices do not lie along one line, as {} is shifted sideways",
                             slice.file->path.filename().string());
        }
        // Positions are decimal text, often of few digits.
        even = even && std::abs((place.z * gaps) - static_cast<double>(layout.depths.size())) < 0.1;
        layout.depths.push_back(place.z * glm::length(axes[2]));
    }
    const double steps = even ? gaps : evenGapsFor(layout.depths, layout.warnings);
    std::ranges::for_each(layout.depths, [&](double& depth) { depth *= steps / glm::length(axes[2]); });
    layout.depths.resize(even ? 0 : layout.depths.size());
    const DicomImage& image = layout.slices.front().file->image;
    layout.lattice = {checkedVolumeSize(std::array{1.0 * image.columns, 1.0 * image.rows, steps + 1.0}),
                      glm::mat4(glm::dmat4x3(axes[0], axes[1], axes[2] / steps, first))};
    requireSoundAxes(layout.lattice);
}

} // namespace

std::vector<DicomStack> stacksOf(std::span<const DicomFile> files) {
    std::vector<DicomStack> stacks;
    std::multimap<std::string, std::size_t> bySeries;
    std::set<std::tuple<std::size_t, std::string, std::size_t, std::vector<double>, std::array<double, 4>>> seen;
    for (const DicomFile& file : files) {
        for (SliceInFile slice{&file}; slice.index < file.image.slices.size(); ++slice.index) {
            const auto [first, end] = bySeries.equal_range(file.image.seriesId);
            auto own = std::find_if(
                first, end, [&](const auto& one) { return stackTogether(stacks[one.second].slices[0], slice); });
            if (own == end) {
                own = bySeries.emplace(file.image.seriesId, stacks.size());
                stacks.emplace_back();
            }
            // Some anonymisers give all files one instance number, so the place must agree too.
            if (seen.emplace(own->second, file.image.instanceId, slice.index, slice.facts().position,
                             slice.facts().order)
                    .second) {
                stacks[own->second].slices.push_back(slice);
            } else {
                stacks[own->second].duplicates += slice.index == 0 ? 1 : 0;
            }
        }
    }
    std::ranges::stable_sort(stacks, std::greater(), [](const DicomStack& stack) {
        const bool usable = std::ranges::any_of(stack.slices, [](const SliceInFile& slice) {
            return slice.file->image.problem.empty() && !slice.facts().position.empty();
        });
        return std::tuple(usable, stack.slices.size(), stack.image().bytesEachSlice(), -stack.image().seriesNumber);
    });
    nameStacks(stacks);
    return stacks;
}

DicomLayout layoutOf(const DicomStack& stack, const VolumeChoice& choice) {
    requirePlaced(stack);
    const DicomSlice& any = stack.slices.front().facts();
    const glm::dmat2x3 plane(any.spacing[1] * glm::make_vec3(any.orientation.data()),
                             any.spacing[0] * glm::make_vec3(&any.orientation[3]));
    const glm::dvec3 normal = glm::cross(plane[0], plane[1]);
    if (!std::isnormal(glm::length(normal))) {
        throw InputError("its pixel spacing or orientation spans no plane");
    }
    const auto places = placesOf(stack.slices, glm::normalize(normal), 0.01 * glm::length(plane[0]));
    DicomLayout layout{.frames = std::ranges::max(places, {}, &std::vector<SliceInFile>::size).size()};
    const Frames frames(static_cast<double>(layout.frames), 0, choice);
    for (const std::vector<SliceInFile>& place : places) {
        if (frames.chosen < place.size()) {
            layout.slices.push_back(place[frames.chosen]);
        }
    }
    if (layout.slices.size() < 2) {
        throw InputError("all its images are in one place, and a volume needs at least two slices");
    }
    if (places.size() * layout.frames != stack.slices.size()) {
        layout.warnings.emplace_back("some places have more slices than others, so its frames may be mixed");
    }
    if (stack.duplicates > 0) {
        layout.warnings.push_back(fmt::format("copies of other files are left out: {} in all", stack.duplicates));
    }
    placeSlices(layout, plane);
    return layout;
}

} // namespace vitrine::io
