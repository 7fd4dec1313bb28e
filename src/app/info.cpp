#include "app/command_context.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "app/golden_file.hpp"
#include "io/build_info.hpp"
#include "io/data_paths.hpp"
#include "scene/file_facts.hpp"

namespace vitrine::app {
namespace {

void printFileFacts(const std::filesystem::path& file, bool asJson) {
    const io::Json facts = factsOf(file);
    for (const io::Json& warning : facts["warnings"]) {
        warnOnce(warning.get<std::string>());
    }
    fmt::print("{}", asJson ? io::formatJson(facts) : formatTable(rowsOf(facts)));
}

} // namespace

ExitStatus info(const InfoOptions& options) {
    if (options.file) {
        printFileFacts(*options.file, options.json);
        return ExitStatus::Done;
    }
    if (options.json) {
        throw InputError("--json is for a file's facts; name the file");
    }
    const std::vector<gl::Device> devices = gl::probeDevices();
    const CommandContext context(options.device);
    const gl::Driver& driver = gl::driver();
    std::vector<std::vector<std::string>> rows{{"Vitrine", std::string(build::version)}};
    for (std::size_t index = 0; index < devices.size(); ++index) {
        rows.push_back({fmt::format("Device {}", index), devices[index].description()});
    }
    const Stack stack = currentStack();
    rows.insert(rows.end(), {
                                {"Renderer", driver.renderer},
                                {"Vendor", driver.vendor},
                                {"OpenGL", driver.version},
                                {"GLSL", driver.shadingLanguage},
                                {"Pass timing", driver.software ? "serialised, for a software driver" : "asynchronous"},
                                {"Largest texture", fmt::format("{} a side", driver.maxTextureSize)},
                                {"Largest 3D texture", fmt::format("{} a side", driver.maxVolumeSize)},
                                {"MSAA samples", fmt::format("{}", driver.maxSamples)},
                                {"Tessellation level", fmt::format("{}", driver.maxTessellationLevel)},
                                {"Shared memory", fmt::format("{} KiB", driver.maxSharedMemory / 1024)},
                                {"Storage block", fmt::format("{} MiB", driver.maxStorageBlock / 1024 / 1024)},
                                {"Embree", stack.at("Embree")},
                                {"GLM", stack.at("GLM")},
                                {"meshoptimizer", stack.at("meshoptimizer")},
                                {"Shaders", io::shaderDirectory().string()},
                                {"Assets", io::assetDirectory().string()},
                                {"Font", io::fontFile(io::FontWeight::Regular).string()},
                            });
    fmt::print("{}", formatTable(rows));
    return ExitStatus::Done;
}

} // namespace vitrine::app
