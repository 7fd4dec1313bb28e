#include "app/pass_dump.hpp"

#include "app/console.hpp"
#include "inspect/frame_capture.hpp"
#include "inspect/texel_view.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "scene/json.hpp"

namespace vitrine::app {
namespace {

using inspect::TextureUse;

constexpr int dumpFormatVersion = 1;

struct DumpedPlane {
    std::string file;
    const inspect::CapturedTexture* texture = nullptr;
    io::Json figures;
};

using DumpedPlanes = std::map<const inspect::Plane*, DumpedPlane>;

/// The layer that was written, or else up to eight that are spread over all.
std::vector<int> dumpedLayersOf(const TextureUse& use) {
    if (use.texture->planes.empty() || use.layer) {
        return use.texture->planes.empty() ? std::vector<int>() : std::vector{use.layer.value_or(0)};
    }
    const int layers = use.texture->layersAt(use.level);
    std::vector<int> chosen(static_cast<std::size_t>(std::min(layers, 8)));
    for (int index = 0; int& layer : chosen) {
        layer = ((2 * index++) + 1) * layers / (2 * static_cast<int>(chosen.size()));
    }
    return chosen;
}

std::string fileWord(std::string text) {
    std::ranges::replace_if(text, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '-');
    return text;
}

/// A plane is written once, under the name of the first pass that has it.
DumpedPlanes nameFiles(const inspect::CapturedFrame& frame) {
    DumpedPlanes planes;
    for (std::size_t index = 0; index < frame.size(); ++index) {
        for (const auto& [role, uses] :
             {std::pair("in", &frame[index].inputs), std::pair("out", &frame[index].outputs)}) {
            for (std::size_t slot = 0; slot < uses->size(); ++slot) {
                const TextureUse& use = (*uses)[slot];
                for (const int layer : dumpedLayersOf(use)) {
                    planes.try_emplace(&use.texture->plane(use.level, layer),
                                       fmt::format("{:03}-{}-{}{}-{}{}.png", index, fileWord(frame[index].key.name),
                                                   role, slot, fileWord(use.name),
                                                   use.texture->layers > 1 ? fmt::format("-{}", layer) : ""),
                                       use.texture.get());
                }
            }
        }
    }
    return planes;
}

io::Json texturesJson(const std::vector<TextureUse>& uses, const DumpedPlanes& planes) {
    constexpr std::array shapeNames{"2d", "array", "cube", "3d", "multisample"};
    io::Json list = io::Json::array();
    for (const TextureUse& use : uses) {
        const inspect::CapturedTexture& texture = *use.texture;
        io::Json pictures = io::Json::array();
        for (const int layer : dumpedLayersOf(use)) {
            const DumpedPlane& plane = planes.at(&texture.plane(use.level, layer));
            pictures.push_back({{"file", plane.file}, {"mip", use.level}, {"layer", layer}});
            pictures.back().update(plane.figures);
        }
        list.push_back({{"name", use.name},
                        {"format", texture.formatName()},
                        {"shape", shapeNames.at(static_cast<std::size_t>(texture.shape))},
                        {"size", {texture.size.width, texture.size.height}},
                        {"layers", texture.layers},
                        {"mips", texture.levels},
                        {"samples", texture.samples},
                        {"written_by", texture.writer ? io::Json(*texture.writer) : io::Json()},
                        {"buffer", texture.buffer.empty() ? io::Json() : io::Json(texture.buffer)},
                        {"pictures", pictures}});
    }
    return list;
}

io::Json uniformJson(const inspect::Uniform& uniform) {
    const bool whole = uniform.type.starts_with('i') || uniform.type.starts_with('u') || uniform.type == "bool";
    io::Json rows = io::Json::array();
    for (const std::vector<double>& row : uniform.rows) {
        io::Json numbers = io::Json::array();
        for (const double number : row) {
            if (whole) {
                numbers.push_back(static_cast<std::int64_t>(number));
            } else {
                numbers.push_back(std::isfinite(number) ? io::toJson(static_cast<float>(number))
                                                        : io::Json(fmt::to_string(number)));
            }
        }
        rows.push_back(row.size() == 1 ? numbers[0] : numbers);
    }
    return {{"name", uniform.name}, {"type", uniform.type}, {"value", rows.size() == 1 ? rows[0] : rows}};
}

io::Json programJson(const inspect::CapturedProgram& program, const gl::ShaderFiles& files) {
    io::Json document{{"shaders", io::Json::array()},
                      {"defines", io::Json::object()},
                      {"draws", program.draws},
                      {"uniforms", io::Json::array()},
                      {"unlisted_uniforms", 0}};
    for (const std::string& stage : program.recipe.stages) {
        const gl::ShaderSource source(files, stage);
        std::vector<std::string> includes;
        for (const std::filesystem::path& name : source.names().subspan(1)) {
            includes.push_back(name.generic_string());
        }
        document["shaders"].push_back(
            {{"name", stage}, {"file", source.files().front().string()}, {"includes", includes}});
    }
    for (const gl::Define& define : program.recipe.defines) {
        document["defines"][std::string(define.name)] = define.value;
    }
    std::size_t unlisted = 0;
    for (const inspect::UniformBlock& block : program.uniforms) {
        std::ranges::transform(block.members, std::back_inserter(document["uniforms"]), uniformJson);
        unlisted += block.unlisted;
    }
    document["unlisted_uniforms"] = unlisted;
    return document;
}

io::Json passJson(const inspect::CapturedPass& pass, const DumpedPlanes& planes, const gl::ShaderFiles& files) {
    io::Json document{{"name", pass.key.name},         {"purpose", pass.purpose},
                      {"state", pass.state},           {"inputs", texturesJson(pass.inputs, planes)},
                      {"more_inputs", pass.inputsCut}, {"outputs", texturesJson(pass.outputs, planes)},
                      {"buffers", io::Json::array()},  {"programs", io::Json::array()}};
    for (const inspect::BufferUse& buffer : pass.buffers) {
        document["buffers"].push_back({{"name", buffer.name}, {"bytes", buffer.bytes}});
    }
    for (const inspect::CapturedProgram& program : pass.programs) {
        document["programs"].push_back(programJson(program, files));
    }
    return document;
}

} // namespace

PassDump::PassDump(std::filesystem::path folder, io::FileGuard& guard) : folder_(std::move(folder)) {
    if (folder_.empty()) {
        throw InputError("--dump-passes needs the name of a folder");
    }
    guard.writes("--dump-passes", folder_ / "index.json");
    std::filesystem::path first = folder_ / "index.json"; // The first thing that will be made.
    for (std::error_code ignored; first.has_parent_path() && !std::filesystem::exists(first.parent_path(), ignored);) {
        first = first.parent_path();
    }
    io::requireWritable(first);
}

void PassDump::write(const inspect::CapturedFrame& frame, const Runner& runner, io::FileGuard& guard) const {
    DumpedPlanes planes = nameFiles(frame);
    for (const auto& [plane, dumped] : planes) {
        guard.writes("--dump-passes", folder_ / dumped.file);
    }
    io::createDirectories(folder_);
    {
        Progress progress("Writing the passes");
        for (float done = 0.0F; auto& [plane, dumped] : planes) {
            const FloatImage values = plane->values();
            const inspect::TexelView view = inspect::usualView(*dumped.texture, values);
            const inspect::TexelStatistics statistics = inspect::statisticsOf(values, view.channel);
            io::writePng(folder_ / dumped.file, inspect::paint(values, view));
            dumped.figures = {{"range", {io::toJson(view.range.min), io::toJson(view.range.max)}},
                              {"channel", view.channel ? io::Json(*view.channel) : io::Json()},
                              {"srgb", view.encodeSrgb},
                              {"min", io::toJson(statistics.extremes.min)},
                              {"max", io::toJson(statistics.extremes.max)},
                              {"nan", statistics.nans},
                              {"infinite", statistics.infinities}};
            progress.show(++done / static_cast<float>(planes.size()));
        }
    }
    const Size size = runner.picture().size();
    io::Json index{{"version", dumpFormatVersion},
                   {"scene", runner.instance().info().id},
                   {"size", {size.width, size.height}},
                   {"passes", io::Json::array()}};
    for (const inspect::CapturedPass& pass : frame) {
        index["passes"].push_back(passJson(pass, planes, *runner.shaderFiles()));
    }
    io::writeFile(folder_ / "index.json", io::formatJson(index));
    if (const auto lacking = std::ssize(frame) - std::ranges::count_if(frame, &inspect::CapturedPass::isWhole);
        lacking > 0) {
        warnOnce(fmt::format("{} of {} passes are listed without all their pictures: they repeat over {} times, or "
                             "the frame's textures exceed {} GiB",
                             lacking, frame.size(), inspect::FrameCapture::maxRepeats, maxBytes >> 30U));
    }
}

} // namespace vitrine::app
