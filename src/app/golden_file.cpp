#include "app/golden_file.hpp"

#include "app/view_options.hpp"
#include "core/text.hpp"
#include "geometry/simplifier.hpp"
#include "gl/driver.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "reference/ray_scene.hpp"

namespace vitrine::app {
namespace {

const std::string sizeKeyword = "Vitrine size";
const std::string bufferKeyword = "Vitrine buffer";
const std::string stackPrefix = "Vitrine stack: ";

std::optional<GoldenRecord> recordIn(io::PngText text) {
    if (!text.contains(sizeKeyword)) {
        return std::nullopt;
    }
    GoldenRecord record{.buffer = text[bufferKeyword]};
    try {
        record.size = parseSize(text[sizeKeyword]);
    } catch (const InputError&) {
        throw InputError("it records a size that no frame has; write it again with --update");
    }
    for (const auto& [keyword, value] : text) {
        if (keyword.starts_with(stackPrefix)) {
            record.stack[keyword.substr(stackPrefix.size())] = value;
        }
    }
    return record;
}

io::PngText textOf(const GoldenRecord& record) {
    io::PngText text{{sizeKeyword, fmt::format("{}x{}", record.size.width, record.size.height)}};
    if (!record.buffer.empty()) {
        text[bufferKeyword] = record.buffer;
    }
    for (const auto& [part, version] : record.stack) {
        text[stackPrefix + part] = version;
    }
    return text;
}

} // namespace

Stack currentStack() {
    return {{"Renderer", gl::driver().renderer},
            {"OpenGL", gl::driver().version},
            {"Embree", reference::rayTracerVersion()},
            {"GLM", fmt::format("{}.{}.{}", GLM_VERSION_MAJOR, GLM_VERSION_MINOR, GLM_VERSION_PATCH)},
            {"meshoptimizer", geometry::simplifierVersion()}};
}

std::string describeChange(const Stack& recorded, const Stack& current) {
    std::vector<std::string> changes;
    // A part that only one of them has is no change: a later version may record more.
    for (const auto& [part, version] : recorded) {
        if (const auto now = current.find(part); now != current.end() && now->second != version) {
            changes.push_back(fmt::format("{} {}, now {}", part, version, now->second));
        }
    }
    return join(changes, "; ");
}

Golden readGolden(const std::filesystem::path& file) {
    return blamingFile(file, [&] {
        const std::string bytes = io::readFile(file);
        return Golden{io::decodeImage<std::uint8_t>(bytes, 3), recordIn(io::pngTextOf(bytes))};
    });
}

void writeGolden(const std::filesystem::path& file, const Golden& golden) {
    const std::span<const std::uint8_t> values = golden.image.values();
    bool grey = golden.record.has_value();
    for (std::size_t i = 0; grey && i < values.size(); i += 3) {
        grey = values[i] == values[i + 1] && values[i] == values[i + 2];
    }
    io::createDirectories(file.parent_path());
    io::writeFile(file, io::encodePng(grey ? golden.image.withChannels(1) : golden.image, io::Compression::Smallest,
                                      golden.record ? textOf(*golden.record) : io::PngText()));
}

} // namespace vitrine::app
