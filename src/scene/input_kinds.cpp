#include "scene/input_kinds.hpp"

#include "io/files.hpp"
#include "io/image/panoramas.hpp"

#include <map>

namespace vitrine {
namespace {

InputKind kindTo(const SceneInfo& scene, const std::filesystem::path& file) {
    return scene.input == InputKind::Panorama && !io::isPanorama(file) ? InputKind::Model : scene.input;
}

} // namespace

bool canRead(const SceneInfo& scene, const std::filesystem::path& file) {
    static const std::multimap<std::string, InputKind> kinds{
        {".obj", InputKind::Model},     {".nrrd", InputKind::Volume},   {".nhdr", InputKind::Volume},
        {".mhd", InputKind::Volume},    {".mha", InputKind::Volume},    {".raw", InputKind::Volume},
        {".raw", InputKind::HeightMap}, {".r16", InputKind::HeightMap}, {".png", InputKind::HeightMap},
        {".hdr", InputKind::Panorama},  {".exr", InputKind::Panorama}};
    const auto [first, last] = kinds.equal_range(io::extensionOf(file));
    return std::any_of(first, last, [&](const auto& entry) { return entry.second == kindTo(scene, file); });
}

bool canKeep(const SceneInfo& to, const SceneInfo& from, const std::filesystem::path& file) {
    return kindTo(to, file) == kindTo(from, file);
}

Input geometryOf(const Input& input) {
    return input && io::isPanorama(*input) ? std::nullopt : input;
}

} // namespace vitrine
