#pragma once

#include "io/byte_order.hpp"

#include <fmt/format.h>

#include <map>
#include <vector>

/// Small files, made without the libraries that read them.
namespace vitrine::test {

/// An uncompressed TIFF in one strip. `tags` add to the defaults, which are 8-bit grey, or replace them.
inline std::string tiffOf(int width, int height, std::string_view pixels, std::map<int, std::vector<int>> tags = {},
                          const std::map<int, std::vector<double>>& realTags = {},
                          const std::map<int, std::string>& textTags = {}) {
    tags.insert({{256, {width}},
                 {257, {height}},
                 {258, {8}},
                 {262, {1}},
                 {273, {8}},
                 {279, {static_cast<int>(pixels.size())}}});
    std::map<int, std::tuple<std::uint16_t, std::size_t, std::string>> entries; // A type, a count and the values.
    for (const auto& [tag, values] : tags) {
        std::string& stored = std::get<2>(entries[tag] = {3, values.size(), ""});
        std::ranges::for_each(values,
                              [&](int value) { io::appendLittleEndian(stored, static_cast<std::uint16_t>(value)); });
    }
    for (const auto& [tag, values] : realTags) {
        std::string& stored = std::get<2>(entries[tag] = {12, values.size(), ""});
        std::ranges::for_each(values, [&](double value) { io::appendLittleEndian(stored, value); });
    }
    for (const auto& [tag, text] : textTags) {
        entries[tag] = {2, text.size() + 1, text + '\0'};
    }
    std::string body(pixels);
    std::string directory;
    io::appendLittleEndian(directory, static_cast<std::uint16_t>(entries.size()));
    for (const auto& [tag, entry] : entries) {
        const auto& [type, count, stored] = entry;
        io::appendLittleEndian(directory, static_cast<std::uint16_t>(tag), type, static_cast<std::uint32_t>(count));
        if (stored.size() > 4) {
            io::appendLittleEndian(directory, static_cast<std::uint32_t>(8 + body.size()));
            body += stored;
        } else {
            directory += stored + std::string(4 - stored.size(), '\0');
        }
    }
    std::string file = "II";
    io::appendLittleEndian(file, std::uint16_t{42}, static_cast<std::uint32_t>(8 + body.size()));
    return file + body + directory + std::string(4, '\0');
}

/// A lossless WebP of one colour. Each of its five prefix codes has a single symbol, so the pixels take no bits.
inline std::string webpOf(unsigned width, unsigned height, std::array<unsigned, 4> rgba) {
    std::string stream(16, '\0');
    std::size_t at = 0;
    const auto put = [&](unsigned value, unsigned bits) {
        for (unsigned bit = 0; bit < bits; ++bit, ++at) {
            stream[at / 8] =
                static_cast<char>(static_cast<unsigned char>(stream[at / 8]) | (((value >> bit) & 1U) << (at % 8)));
        }
    };
    put(0x2FU, 8);
    put(width - 1, 14);
    put(height - 1, 14);
    put(1, 7); // It has alpha, is version 0, and has no transform, colour cache or groups of codes.
    for (const unsigned symbol : {rgba[1], rgba[0], rgba[2], rgba[3], 0U}) {
        put(0b101U, 3); // A simple code, of one symbol, in eight bits.
        put(symbol, 8);
    }
    std::string file = "RIFF";
    io::appendLittleEndian(file, static_cast<std::uint32_t>(12 + stream.size()));
    io::appendLittleEndian(file.append("WEBPVP8L"), static_cast<std::uint32_t>(stream.size()));
    return file + stream;
}

/// A unit square with colours for its vertices and UVs for its corners.
inline const std::string samplePly =
    "ply\nformat ascii 1.0\nelement vertex 4\nproperty double x\nproperty double y\nproperty double z\n"
    "property uchar red\nproperty uchar green\nproperty uchar blue\nelement face 1\n"
    "property list uchar int vertex_indices\nproperty list uchar float texcoord\nend_header\n"
    "0 0 0 255 0 0\n1 0 0 0 255 0\n1 1 0 0 0 255\n0 1 0 128 128 128\n4 0 1 2 3 8 0 0 1 0 1 1 0 1\n";

inline const std::string sampleStl =
    "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nvertex 0 1.5 0\n"
    "endloop\nendfacet\nendsolid a\n";

inline std::string fbxProperty(std::string_view name, std::string_view type, std::string_view value) {
    return fmt::format("P: \"{}\", \"{}\", \"\", \"A\", {}\n", name, type, value);
}

/// A text FBX file, put together object by object. It starts with a unit square, 10, that a node, 1, shows.
class FbxText {
public:
    explicit FbxText(std::string_view nodeProperties = "") {
        add("Geometry", 10, "Mesh", "",
            "Vertices: *12 {\na: 0,0,0,1,0,0,1,1,0,0,1,0\n}\nPolygonVertexIndex: *4 {\na: 0,1,2,-4\n}\n"
            "LayerElementUV: 0 {\nName: \"uv\"\nMappingInformationType: \"ByVertice\"\n"
            "ReferenceInformationType: \"Direct\"\nUV: *8 {\na: 0,0,1,0,1,1,0,1\n}\n}\n"
            "LayerElementMaterial: 0 {\nMappingInformationType: \"AllSame\"\n"
            "ReferenceInformationType: \"IndexToDirect\"\nMaterials: *1 {\na: 0\n}\n}\n"
            "Layer: 0 {\nLayerElement: {\nType: \"LayerElementUV\"\nTypedIndex: 0\n}\n"
            "LayerElement: {\nType: \"LayerElementMaterial\"\nTypedIndex: 0\n}\n}\n");
        add("Model", 1, "Mesh", nodeProperties).link(1, 0).link(10, 1);
    }

    /// It is named n and its number.
    FbxText& add(std::string_view type, int id, std::string_view subtype, std::string_view properties = "",
                 std::string_view records = "") {
        objects_ += fmt::format("{0}: {1}, \"{0}::n{1}\", \"{2}\" {{\nProperties70: {{\n{3}}}\n{4}}}\n", type, id,
                                subtype, properties, records);
        return *this;
    }

    FbxText& link(int child, int parent, std::string_view property = "") {
        links_ += property.empty() ? fmt::format("C: \"OO\",{},{}\n", child, parent)
                                   : fmt::format("C: \"OP\",{},{}, \"{}\"\n", child, parent, property);
        return *this;
    }

    /// Adds the one take, n90, in which a part of a property goes from 0 at second `start` to `end` a second later.
    FbxText& animate(int object, std::string_view property, std::string_view part, double end, int start = 0) {
        constexpr std::int64_t second = 46'186'158'000;
        add("AnimationStack", 90, "",
            fbxProperty("LocalStart", "KTime", fmt::to_string(start * second)) +
                fbxProperty("LocalStop", "KTime", fmt::to_string((start + 1) * second)));
        add("AnimationLayer", 91, "").add("AnimationCurveNode", 92, "");
        add("AnimationCurve", 93, "", "",
            fmt::format("KeyTime: *2 {{\na: {},{}\n}}\nKeyValueFloat: *2 {{\na: 0,{}\n}}\n", start * second,
                        (start + 1) * second, end));
        return link(91, 90).link(92, 91).link(92, object, property).link(93, 92, part);
    }

    /// Adds a bone, 2, at (0, 1, 0), which holds the square's upper edge.
    FbxText& skin() {
        add("Model", 2, "LimbNode", fbxProperty("Lcl Translation", "Lcl Translation", "0,1,0"))
            .add("Deformer", 20, "Skin");
        add("Deformer", 21, "Cluster", "",
            "Indexes: *2 {\na: 2,3\n}\nWeights: *2 {\na: 1,1\n}\nTransform: *16 {\na: "
            "1,0,0,0,0,1,0,0,0,0,1,0,0,-1,0,1\n}\n"
            "TransformLink: *16 {\na: 1,0,0,0,0,1,0,0,0,0,1,0,0,1,0,1\n}\n");
        return link(2, 0).link(20, 10).link(21, 20).link(2, 21);
    }

    /// Adds a blend shape's channel, 31, that at 100% lifts a corner to z = 4, and rests at 25%.
    FbxText& morph() {
        add("Deformer", 30, "BlendShape").add("Deformer", 31, "BlendShapeChannel", "", "DeformPercent: 25\n");
        add("Geometry", 32, "Shape", "",
            "Indexes: *1 {\na: 2\n}\nVertices: *3 {\na: 0,0,4\n}\nNormals: *3 {\na: 0,0,0\n}\n");
        return link(30, 10).link(31, 30).link(32, 31);
    }

    [[nodiscard]] std::string text(std::string_view settings = "") const {
        return fmt::format(
            "; FBX 7.4.0 project file\nFBXHeaderExtension: {{\nFBXVersion: 7400\n}}\n"
            "GlobalSettings: {{\nProperties70: {{\n{}{}}}\n}}\nObjects: {{\n{}}}\nConnections: {{\n{}}}\n",
            fbxProperty("TimeMode", "enum", "11"), settings, objects_, links_);
    }

private:
    std::string objects_;
    std::string links_;
};

} // namespace vitrine::test
