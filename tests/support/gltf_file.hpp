#pragma once

#include "core/text.hpp"

#include <glm/glm.hpp>
#include <nlohmann/json.hpp>

#include <cstring>

namespace vitrine::test {

/// Builds a small glTF file. What has no helper here is written into `json` directly.
class GltfFile {
public:
    using Json = nlohmann::json;

    /// Appends to one of the document's lists, and returns the index.
    int add(const std::string& list, Json item) {
        json[list].push_back(std::move(item));
        return static_cast<int>(json[list].size()) - 1;
    }

    int view(std::string_view data, Json more = Json::object()) {
        bytes.resize((bytes.size() + 3) / 4 * 4);
        more.update({{"buffer", 0}, {"byteOffset", bytes.size()}, {"byteLength", data.size()}});
        bytes += data;
        return add("bufferViews", std::move(more));
    }

    template <class T>
    static std::string bytesOf(const std::vector<T>& values) {
        std::string data(values.size() * sizeof(T), '\0');
        std::memcpy(data.data(), values.data(), data.size());
        return data;
    }

    template <class T>
    int accessor(const std::vector<T>& numbers, std::size_t width, bool normalized = false) {
        constexpr int signedType = sizeof(T) == 1 ? 5120 : 5122;
        constexpr int unsignedType = sizeof(T) == 4 ? 5125 : signedType + 1;
        constexpr int wholeType = std::is_signed_v<T> ? signedType : unsignedType;
        const std::string vector = width == 16 ? "MAT4" : "VEC" + std::to_string(width);
        return add("accessors", {{"bufferView", view(bytesOf(numbers))},
                                 {"componentType", std::is_floating_point_v<T> ? 5126 : wholeType},
                                 {"normalized", normalized},
                                 {"count", numbers.size() / width},
                                 {"type", width == 1 ? "SCALAR" : vector}});
    }
    int floats(const std::vector<float>& numbers, std::size_t width) { return accessor(numbers, width); }

    /// A primitive over -1..1 in X and Y, which faces +Z. Its UVs have the top left at (0, 0).
    Json square() {
        return {{"attributes",
                 {{"POSITION", floats({-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, 3)},
                  {"TEXCOORD_0", floats({0, 1, 1, 1, 1, 0, 0, 0}, 2)}}},
                {"indices", accessor<std::uint16_t>({0, 1, 2, 0, 2, 3}, 1)}};
    }

    int mesh(const Json& primitive) { return add("meshes", {{"primitives", Json::array({primitive})}}); }
    /// A node with a mesh of its own.
    int show(const Json& primitive, Json node = Json::object()) {
        node["mesh"] = mesh(primitive);
        return add("nodes", std::move(node));
    }

    /// A clip of one channel.
    int animate(int node, const std::string& path, const std::vector<float>& times, int values,
                const std::string& interpolation = "LINEAR", const std::string& name = "") {
        const Json sampler{{"input", floats(times, 1)}, {"output", values}, {"interpolation", interpolation}};
        const Json channel{{"sampler", 0}, {"target", {{"node", node}, {"path", path}}}};
        return add("animations",
                   {{"name", name}, {"samplers", Json::array({sampler})}, {"channels", Json::array({channel})}});
    }

    /// A square whose top edge a joint slides 2 units along +X in one second, and back in the next.
    static GltfFile swaying() {
        GltfFile file;
        Json primitive = file.square();
        primitive["attributes"]["JOINTS_0"] =
            file.accessor<std::uint8_t>({0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}, 4);
        primitive["attributes"]["WEIGHTS_0"] = file.floats({1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}, 4);
        primitive["material"] =
            file.add("materials", {{"doubleSided", true}, {"pbrMetallicRoughness", {{"metallicFactor", 0}}}});
        file.show(primitive, {{"skin", 0}, {"translation", {50, 0, 0}}}); // The joints alone place it.
        file.add("nodes", {{"children", {2}}});
        file.add("nodes", {{"translation", {0, 1, 0}}});
        const int binds = file.floats(
            {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1}, 16);
        file.add("skins", {{"joints", {1, 2}}, {"inverseBindMatrices", binds}});
        file.animate(2, "translation", {0, 1, 2}, file.floats({0, 1, 0, 2, 1, 0, 0, 1, 0}, 3), "LINEAR", "Sway");
        return file;
    }

    /// With its buffer at a URI: by default its own data.
    [[nodiscard]] std::string text(const std::string& uri = {}) const {
        Json whole = json;
        whole["buffers"][0] = {{"byteLength", bytes.size()},
                               {"uri", uri.empty() ? "data:application/octet-stream;base64," + base64(bytes) : uri}};
        return whole.dump();
    }

    [[nodiscard]] std::string glb() const {
        Json whole = json;
        whole["buffers"][0] = {{"byteLength", bytes.size()}};
        const auto chunk = [](std::string data, std::string_view type, char padding) {
            data.resize((data.size() + 3) / 4 * 4, padding);
            return bytesOf<std::uint32_t>({static_cast<std::uint32_t>(data.size())}).append(type).append(data);
        };
        const std::string chunks = chunk(whole.dump(), "JSON", ' ') + chunk(bytes, {"BIN\0", 4}, '\0');
        return "glTF" + bytesOf<std::uint32_t>({2, static_cast<std::uint32_t>(12 + chunks.size())}) + chunks;
    }

    Json json{{"asset", {{"version", "2.0"}}}};
    std::string bytes;
};

} // namespace vitrine::test
