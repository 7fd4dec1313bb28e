#include "io/height/raw_guess.hpp"

#include "core/error.hpp"
#include "core/range.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <cmath>

namespace vitrine::io {
namespace {

/// Land has a roughness of 0.02 to 0.2, and brickwork 0.4. Noise has 1.
constexpr double smoothUnder = 0.6;
/// Fewer bytes than this tell nothing by their roughness.
constexpr std::size_t leastTellingBytes = 200;

bool isSquare(const RawReading& reading) {
    return reading.size.width == reading.size.height;
}

std::string describe(const RawReading& reading) {
    const RawSamples& samples = reading.samples;
    const char* order = samples.bigEndian ? " big-endian" : " little-endian";
    return fmt::format("{}x{} {}{}", reading.size.width, reading.size.height, nameOf(samples.type),
                       bytesOf(samples.type) > 1 ? order : "");
}

/// Unless a side is given, those that are at most eight times as long as they are wide.
std::vector<Size> shapesOf(std::size_t count, Size given) {
    std::vector<Size> shapes;
    for (std::size_t width = 1; width <= std::min<std::size_t>(count, 1U << 16U); ++width) {
        const Size shape{static_cast<int>(width), static_cast<int>(count / width)};
        const bool fits = given == Size{0, 0}
                              ? shape.width <= 8 * std::int64_t{shape.height} && shape.height <= 8 * shape.width
                              : (given.width == 0 || given.width == shape.width) &&
                                    (given.height == 0 || given.height == shape.height);
        if (count % width == 0 && fits) {
            shapes.push_back(shape);
        }
    }
    return shapes;
}

/// Whether the samples leap from the end of a row to the start of the next, as they do unless the map tiles.
bool hasSeam(const RawReading& reading) {
    int leaps = 0;
    for (int row = 1; row < reading.size.height && reading.size.width > 1; ++row) {
        const std::size_t start = Size{reading.size.width, row}.area();
        const auto step = [&](std::size_t index) {
            return std::abs(reading.samples[index] - reading.samples[index - 1]);
        };
        leaps += step(start) > 2.0 * (step(start - 1) + step(start + 1)) ? 1 : 0;
    }
    return leaps > 0.6 * reading.size.height;
}

/// Ramps and patterns are smooth in many shapes, so a square gives way only to rows that line up much better.
bool overrulesSquare(const RawReading& seamed, const RawReading& square) {
    const auto down = [](const RawReading& one) {
        return one.samples.roughness(static_cast<std::size_t>(one.size.width));
    };
    return down(square) > 1.5 * down(seamed);
}

/// A multiple of the true width is smooth too, and so is a width next to it.
RawReading inBestShape(const RawSamples& samples, const std::vector<Size>& shapes) {
    const double toNext = samples.roughness(1);
    // Parts of wider samples are more like the part that is one sample on than like the next.
    const bool inParts = toNext > 1.1 * std::min({samples.roughness(2), samples.roughness(4), samples.roughness(8)});
    const double alongRows = inParts ? std::max(toNext, 1.0) : toNext;
    std::vector<RawReading> readings;
    for (const Size shape : shapes) {
        const double down = shape.height > 1 ? samples.roughness(static_cast<std::size_t>(shape.width)) : 0.0;
        readings.push_back({samples, shape, std::sqrt(0.5 * ((alongRows * alongRows) + (down * down)))});
    }
    RawReading best = std::ranges::min(readings, {}, &RawReading::roughness);
    const auto seamed = std::ranges::find_if(
        readings, [&best](const RawReading& one) { return one.roughness <= 2.0 * best.roughness && hasSeam(one); });
    const auto square = std::ranges::find_if(readings, isSquare);
    if (square != readings.end() && square->roughness < smoothUnder &&
        (seamed == readings.end() || !overrulesSquare(*seamed, *square))) {
        return *square;
    }
    if (seamed != readings.end()) {
        return *seamed;
    }
    // A file that is cut short has widths that divide it too, but none at which its columns line up.
    const auto width = static_cast<std::size_t>(best.size.width);
    best.shapeIsClear = samples.roughness(width) <= std::min({0.95 * samples.roughness(width - 1),
                                                              0.95 * samples.roughness(width + 1), 3.0 * alongRows});
    return best;
}

/// With the wrong sign, values wrap round between neighbours. One such leap is enough, so every sample is looked at.
/// A picture of two tones, nearly black and nearly white, has them too, but does not pass gradually through zero.
bool isSigned(const RawReading& reading) {
    const RawSamples asSigned{reading.samples.bytes, SampleType::Int16, reading.samples.bigEndian};
    const auto width = static_cast<std::size_t>(reading.size.width);
    Range<double> range;
    glm::dvec2 largest(0.0);   // Of the steps with a sign, and without.
    glm::dvec2 crossings(0.0); // The sum of the steps through zero, and their number.
    for (std::size_t index = 0; index < asSigned.count(); ++index) {
        const double value = asSigned[index];
        for (const std::size_t back : {index % width > 0 ? std::size_t{1} : 0, index >= width ? width : 0}) {
            const double other = asSigned[index - back];
            // A void lies beside land, and not beside the other end of the range as 32768 does.
            const bool marked = (isUsualNoData(value) || isUsualNoData(other)) && std::max(value, other) < 16'384.0;
            const double step = marked ? 0.0 : std::abs(value - other);
            largest = glm::max(largest, {step, std::abs(glm::mod(value, 65536.0) - glm::mod(other, 65536.0))});
            crossings += (value < 0.0) != (other < 0.0) ? glm::dvec2(step, 1.0) : glm::dvec2(0.0);
        }
        range = isUsualNoData(value) ? range : Range<double>{std::min(range.min, value), std::max(range.max, value)};
    }
    return largest.x < 0.9 * largest.y && crossings.y > 0.0 &&
           crossings.x < 0.25 * (range.max - range.min) * crossings.y;
}

/// Bytes that come in equal pairs are 16-bit samples that were made from 8.
bool hasPairedBytes(std::string_view bytes) {
    for (std::size_t first = 0; first + 1 < bytes.size(); first += 2) {
        if (bytes[first] != bytes[first + 1]) {
            return false;
        }
    }
    return bytes.size() % 2 == 0;
}

/// For each type and byte order, the narrowest and little-endian first.
std::vector<RawReading> candidatesFor(std::string_view bytes, const RawHints& hints) {
    std::vector<RawReading> candidates;
    for (const SampleType type : hints.types) {
        const std::vector<Size> shapes = shapesOf(bytes.size() / bytesOf(type), hints.size);
        for (const bool bigEndian : {false, true}) {
            const bool ordered = bytesOf(type) == 1 ? !bigEndian : hints.bigEndian.value_or(bigEndian) == bigEndian;
            if (bytes.size() % bytesOf(type) != 0 || shapes.empty() || !ordered) {
                continue;
            }
            RawReading reading = inBestShape({bytes, type, bigEndian}, shapes);
            if (type == SampleType::Uint16 && !hints.signKnown && isSigned(reading)) {
                reading = inBestShape({bytes, SampleType::Int16, bigEndian}, shapes);
            }
            reading.shapeIsClear = reading.shapeIsClear || hints.size != Size{0, 0};
            candidates.push_back(reading);
        }
    }
    return candidates;
}

/// Narrow samples are also smooth when read as wide ones, by their high part, but less so.
std::optional<RawReading> plainlySmoothOf(std::vector<RawReading> candidates) {
    std::erase_if(candidates, [several = candidates.size() > 1](const RawReading& one) {
        const bool halves =
            several && bytesOf(one.samples.type) == 1 && !isSquare(one) && hasPairedBytes(one.samples.bytes);
        return one.roughness >= smoothUnder || halves;
    });
    if (candidates.empty()) {
        return std::nullopt;
    }
    const RawReading& usual = candidates.front();
    const RawReading& best = *std::ranges::min_element(candidates, {}, &RawReading::roughness);
    const RawReading& taken =
        usual.roughness <= (bytesOf(best.samples.type) > bytesOf(usual.samples.type) ? 1.15 : 1.01) * best.roughness
            ? usual
            : best;
    const bool clear = &taken == &usual || best.roughness < 0.5 * usual.roughness;
    return clear && taken.shapeIsClear ? std::optional(taken) : std::nullopt;
}

/// Little-endian, in the given shape or else square: how such files are most often written.
std::optional<RawReading> conventionalOf(std::string_view bytes, const RawHints& hints) {
    for (const SampleType type : hints.types) {
        for (const Size shape : shapesOf(bytes.size() / bytesOf(type), hints.size)) {
            if (shape.area() * bytesOf(type) == bytes.size() &&
                (hints.size != Size{0, 0} || shape.width == shape.height)) {
                return RawReading{{bytes, type, hints.bigEndian.value_or(false)}, shape};
            }
        }
    }
    return std::nullopt;
}

[[noreturn]] void refuseRaw(std::string_view bytes, const RawHints& hints, std::vector<RawReading> candidates) {
    if (candidates.empty()) {
        throw InputError(
            "its {} bytes are no whole rows of {}; it may be cut short, or raw-width, raw-height or raw-type wrong",
            bytes.size(), hints.types.size() == 1 ? nameOf(hints.types[0]) + " samples" : "samples of any type");
    }
    std::vector<std::string> listed;
    for (RawReading& candidate : candidates) {
        const auto side = static_cast<int>(std::sqrt(candidate.samples.count()));
        const bool square = hints.size == Size{0, 0} && Size{side, side}.area() == candidate.samples.count();
        candidate.size = square && candidate.roughness >= smoothUnder ? Size{side, side} : candidate.size;
    }
    std::ranges::stable_sort(
        candidates, {}, [](const RawReading& one) { return std::pair(one.roughness >= smoothUnder, !isSquare(one)); });
    std::ranges::transform(candidates, std::back_inserter(listed), describe);
    throw InputError(
        "no one reading of its {} bytes is plainly smooth, so it may be cut short; it could be {}; say which "
        "with raw-type, raw-big-endian and raw-width",
        bytes.size(), join(listed, ", "));
}

} // namespace

RawReading guessReading(std::string_view bytes, const RawHints& hints) {
    const std::vector<RawReading> candidates = candidatesFor(bytes, hints);
    const std::optional<RawReading> conventional = conventionalOf(bytes, hints);
    const bool telling =
        bytes.size() >= leastTellingBytes && std::ranges::any_of(bytes, [&](char byte) { return byte != bytes[0]; });
    std::optional<RawReading> reading = telling ? plainlySmoothOf(candidates) : std::nullopt;
    const bool typed = hints.types.size() == 1;
    if (reading) {
        if (!typed || !conventional || describe(*reading) != describe(*conventional)) {
            reading->remark = fmt::format("read as {}, the one reading that is smooth; raw-type, raw-big-endian and "
                                          "raw-width can say otherwise",
                                          describe(*reading));
        }
        return *reading;
    }
    if (!conventional || (!typed && telling)) {
        refuseRaw(bytes, hints, candidates);
    }
    reading = conventional;
    if (!typed || (telling && (!hints.bigEndian || hints.size == Size{0, 0}))) {
        reading->remark =
            fmt::format("read as {}, though {}; raw-type, raw-big-endian and raw-width can say otherwise",
                        describe(*reading), telling ? "that is not smooth" : "it is too small or flat to tell");
    }
    return *reading;
}

} // namespace vitrine::io
