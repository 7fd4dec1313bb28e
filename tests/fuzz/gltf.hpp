#pragma once

#include "geometry/detail_bounds.hpp"
#include "geometry/flattening.hpp"
#include "io/image/images.hpp"
#include "io/model/models.hpp"
#include "support/gltf_packing.hpp"

/// The fuzzers' glTF: files that it accepts, and what must hold of anything that it does.
namespace vitrine::test {

/// Something of every kind that is read.
inline GltfFile richGltf() {
    using Json = GltfFile::Json;
    GltfFile file = GltfFile::swaying();
    file.add("images", {{"bufferView", file.view(io::encodePng(ByteImage({2, 2}, 4, 200)))}});
    file.add("textures", {{"source", 0}, {"sampler", file.add("samplers", {{"wrapS", 33071}})}});
    const Json texture{{"index", 0}, {"extensions", {{"KHR_texture_transform", {{"rotation", 1}, {"scale", {2, 2}}}}}}};
    file.json["materials"][0].update({{"alphaMode", "MASK"},
                                      {"normalTexture", texture},
                                      {"extensions", {{"KHR_materials_sheen", {{"sheenColorFactor", {1, 1, 0}}}}}}});
    const int shifts = file.floats({0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0}, 3);
    const Json sparse{{"count", 1},
                      {"indices", {{"bufferView", file.view("\1")}, {"componentType", 5121}}},
                      {"values", {{"bufferView", 0}}}};
    Json strip = file.square();
    strip["attributes"].update({{"NORMAL", shifts}, {"COLOR_0", shifts}});
    strip["mode"] = 5;
    strip["targets"][0]["POSITION"] =
        file.add("accessors", {{"componentType", 5126}, {"count", 4}, {"type", "VEC3"}, {"sparse", sparse}});
    const int node = file.show(strip, {{"camera", 0},
                                       {"weights", {1}},
                                       {"extensions",
                                        {{"EXT_mesh_gpu_instancing", {{"attributes", {{"TRANSLATION", shifts}}}}},
                                         {"KHR_lights_punctual", {{"light", 0}}}}}});
    file.add("cameras", {{"type", "perspective"}, {"perspective", {{"yfov", 1}, {"znear", 1}}}});
    file.json["extensions"]["KHR_lights_punctual"]["lights"][0] = {{"type", "spot"}, {"spot", {{"outerConeAngle", 1}}}};
    Json& clip = file.json["animations"][0];
    clip["samplers"][1] = {{"input", clip["samplers"][0]["input"]},
                           {"output", file.floats({0, 1, 2, 3, 2, 1, 0, 1, 0}, 1)},
                           {"interpolation", "CUBICSPLINE"}};
    clip["channels"][1] = {{"sampler", 1}, {"target", {{"node", node}, {"path", "weights"}}}};
    return file;
}

inline bool readsSoundAsset(const std::filesystem::path& file) {
    const Asset asset = io::readModel(file);
    if (asset.triangleCount() > 100'000) {
        return true; // Posing it would only slow the search.
    }
    const std::shared_ptr<const Model> posed = geometry::flattened(asset, 0.37 * asset.period());
    const Mesh& mesh = posed->mesh;
    const auto finite = [](glm::vec3 vector) { return std::isfinite(vector.x + vector.y + vector.z); };
    const auto soundCorner = [&](std::uint32_t index) {
        return index < mesh.vertices.size() && finite(mesh.vertices[index].position) &&
               finite({mesh.vertices[index].uv, 0.0F});
    };
    const auto soundView = [&](const Asset::View& view) { return finite(view.cameraAt(0.5).axes()[1]); };
    const auto soundLight = [&](const PunctualLight& light) {
        return finite(light.position) && finite(light.intensity);
    };
    return !mesh.indices.empty() && std::ranges::all_of(mesh.indices, soundCorner) &&
           std::ranges::all_of(asset.views, soundView) &&
           (!asset.lightsAt || std::ranges::all_of(asset.lightsAt(0.5), soundLight)) &&
           finite(geometry::findDetail(asset).detail.extent());
}

} // namespace vitrine::test
