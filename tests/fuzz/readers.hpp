#pragma once

#include "core/error.hpp"
#include "fuzz/gltf.hpp"
#include "io/height/height_maps.hpp"
#include "io/image/image_file.hpp"
#include "io/image/images.hpp"
#include "io/image/panoramas.hpp"
#include "io/model/obj_reader.hpp"
#include "io/model_samples.hpp"
#include "io/scan_samples.hpp"
#include "io/volume/volumes.hpp"
#include "scene/camera_path.hpp"
#include "scene/presets.hpp"
#include "support/temp_folder.hpp"

#include <algorithm>
#include <cmath>
#include <map>

/// What libFuzzer and the seeded tests share: each reader, a file that it accepts, and what must hold of its result.
namespace vitrine::test {

struct FuzzedReader {
    std::string sample;
    /// Whether the result is sound. An InputError is a fair answer; any other exception is a fault.
    bool (*read)(const std::filesystem::path&);
};

inline bool readsSoundModel(const std::filesystem::path& file) {
    const Model model = io::readObj(file);
    const auto sound = [](const Vertex& vertex) {
        return std::isfinite(vertex.position.x + vertex.position.y + vertex.position.z + vertex.uv.x + vertex.uv.y) &&
               std::abs(glm::length(vertex.normal) - 1.0F) < 1e-3F;
    };
    return !model.mesh.indices.empty() && std::ranges::max(model.mesh.indices) < model.mesh.vertices.size() &&
           std::ranges::all_of(model.mesh.vertices, sound);
}

inline bool readsSoundLibrary(const std::filesystem::path& file) {
    const auto model = std::filesystem::path(file).replace_filename("user.obj");
    io::writePng(std::filesystem::path(file).replace_filename("b.png"), ByteImage({3, 2}, 4, 200));
    io::writeFile(model, "mtllib input.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 1 1\nf 1/1 2/1 3/1\n");
    return readsSoundModel(model);
}

inline bool readsSoundTexture(const std::filesystem::path& file) {
    const ByteImage image = io::readImage(file, 4);
    return !image.empty() && image.size() == io::imageSize(io::readFile(file));
}

inline std::string sampleFbx() {
    FbxText file(fbxProperty("PreRotation", "Vector3D", "90,0,0"));
    file.add("Material", 40, "", fbxProperty("Opacity", "double", "0.5")).link(40, 1);
    file.add("Texture", 41, "", "", "RelativeFilename: \"b.png\"\n").link(41, 40, "DiffuseColor");
    return file.skin().morph().animate(2, "Lcl Rotation", "d|Z", 90.0).text();
}

inline bool readsSoundVolume(const std::filesystem::path& file) {
    const io::VolumeFile volume = io::readVolume(file);
    const Levels levels = levelsOf(volume);
    return std::visit([](const auto& samples) { return samples.size(); }, volume.samples) == volume.lattice.count() &&
           std::isfinite(volume.lattice.bounds().diagonal()) && std::isfinite(levels.suggested);
}

inline bool readsSoundPanorama(const std::filesystem::path& file) {
    const FloatImage radiance = io::readPanorama(file).radiance;
    return !radiance.empty() && radiance.channels() == 3 &&
           std::ranges::all_of(radiance.values(), [](float value) { return std::isfinite(value) && value >= 0.0F; });
}

inline bool readsSoundHeights(const std::filesystem::path& file) {
    const io::HeightMap map = io::readElevation(file);
    return std::isfinite(map.range.max - map.range.min) &&
           std::ranges::all_of(map.heights.values(), [](float height) { return height >= 0.0F && height <= 1.0F; });
}

inline std::string sampleExr() {
    const TempFolder folder;
    io::writeFloatImage(folder / "a.exr", FloatImage({8, 4}, 3, 0.5F));
    return io::readFile(folder / "a.exr");
}

inline bool readsSoundPreset(const std::filesystem::path& file) {
    const Preset preset = io::readPreset(file);
    io::writePreset(file, preset);
    const Preset again = io::readPreset(file);
    return again.pose == preset.pose && again.time == preset.time && again.settings == preset.settings;
}

inline bool readsSoundImage(const std::filesystem::path& file) {
    const FloatImage values = io::readImageFile(file).values;
    return !values.empty() && values.channels() <= 3;
}

inline bool readsSoundPath(const std::filesystem::path& file) {
    const Camera camera = io::readCameraPath(file).cameraAt(0.37, glm::dvec3(0.0), 50.0F);
    return std::isfinite(camera.axes()[2].x + camera.pose.eye.x + camera.fovDegrees);
}

/// By extension.
inline const std::map<std::string, FuzzedReader>& fuzzedReaders() {
    static const std::map<std::string, FuzzedReader> readers{
        {"obj",
         {"mtllib a b.mtl\nv 0 0 0 1 0 0\nv 1.5 0 0\nv 1 1 0\nv 0 1e0 1\n#MRGB ff00ff00\nvt 0 1\nvn 0 0 1\ns 1\nusemtl "
          "a\nf 1/1/1 2//1 "
          "\\\n -2 4\n",
          readsSoundModel}},
        {"mtl",
         {"newmtl a\nKd 0.5 0.5 1\nNs 10\nTr 0\nmap_Kd -s 2 2 C:\\a b.png\nbump -bm 2 b.png\nillum 7\nPc 1\n"
          "map_Pr -mm 0 2 -imfchan l b.png\nmap_d -o 1 b.png\nmap_Ke b.<UDIM>.png\n",
          readsSoundLibrary}},
#ifndef VITRINE_WITHOUT_GLTF
        {"gltf", {richGltf().text(), readsSoundAsset}},
        {"glb", {richGltf().glb(), readsSoundAsset}},
        {"meshopt.glb", {meshoptSquare().glb(), readsSoundAsset}},
#ifndef VITRINE_WITHOUT_DRACO
        {"draco.glb", {dracoSquare().glb(), readsSoundAsset}},
#endif
#endif
#ifndef VITRINE_WITHOUT_ASSIMP
        {"ply", {samplePly, readsSoundAsset}},
        {"stl", {sampleStl, readsSoundAsset}},
        {"fbx", {sampleFbx(), readsSoundAsset}},
#endif
#ifndef VITRINE_WITHOUT_TIFF
        {"tif", {tiffOf(2, 1, "ABCDEFGH", {{262, {2}}, {274, {6}}, {277, {4}}, {338, {1}}}), readsSoundTexture}},
        {"heights.tif",
         {tiffOf(2, 2, "ABCDEFGH", {{258, {16}}, {339, {2}}, {34735, {1, 1, 0, 1, 1024, 0, 1, 2}}},
                 {{33550, {0.1, 0.1, 0}}, {33922, {0, 0, 0, 8, 40, 0}}}, {{42113, "16961"}}),
          readsSoundHeights}},
#endif
#ifndef VITRINE_WITHOUT_WEBP
        {"webp", {webpOf(3, 2, {1, 2, 3, 4}), readsSoundTexture}},
#endif
        {"nrrd",
         {"NRRD0004\ntype: uchar\ndimension: 3\nsizes: 2 2 2\nspace: RAS\nspace directions: (1,0,0) (0,2,0) "
          "(0,0,1)\nendian: big\nbyte skip: 0\nencoding: raw\n\nABCDEFGH",
          readsSoundVolume}},
        {"mha",
         {"DimSize = 2 2 2\nElementSpacing = 1 2 1\nElementType = MET_UCHAR\nHeaderSize = -1\nCompressedData = "
          "False\nElementDataFile = LOCAL\nABCDEFGH",
          readsSoundVolume}},
#ifndef VITRINE_WITHOUT_NIFTI
        {"nii", {NiftiFile(1, {2, 2, 2, 2}).scaling(2, 1).qform({0, 0, 1, 0, 0, 0}).bytes(), readsSoundVolume}},
        {"2.nii", {NiftiFile(2, {2, 2, 2}).sform({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}).bytes(), readsSoundVolume}},
#endif
        {"asc",
         {"ncols 2\nnrows 2\nxllcorner 1\nyllcenter 2\ncellsize 0,5\nNODATA_value -9\n1 2,5\n-9 4e1\n",
          readsSoundHeights}},
        {"r32", {"ABCDEFGHIJKLMNOP", readsSoundHeights}},
        {"hdr",
         {std::string("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 4 +X 8\nABCD\1\1\1\7ABCDEFGH\1\1\1\6ABCD\1\1\1\7\2\2") +
              '\0' + "\10\210A\2AB\206C\210D\210\200",
          readsSoundPanorama}},
        {"exr", {sampleExr(), readsSoundPanorama}},
        {"image.exr", {sampleExr(), readsSoundImage}},
        {"pfm", {"Pf\n2 1\n-1.0\nABCDEFGH", readsSoundImage}},
        {"path.json",
         {R"({"keys": [{"eye": [1, 2, 3], "target": [0, 0, 0], "fov": 40}, {"time": 3, "eye": [4, 2, 0], "target": [0, 1, 0]}]})",
          readsSoundPath}},
        {"json",
         {R"({"version": 1, "input": "a.obj", "time": 2, "camera": {"eye": [1, 2, 3], "target": [0, 0, 0], "fov": 40}, "settings": {"a": 1, "b": [1, 0, 0]}})",
          readsSoundPreset}}};
    return readers;
}

/// True if the bytes are read soundly or refused with the file's name.
inline bool survives(const TempFolder& folder, const std::string& extension, std::string_view bytes) {
    const std::filesystem::path file = folder.write("input." + extension, bytes);
    try {
        return fuzzedReaders().at(extension).read(file);
    } catch (const InputError& error) {
        return std::string_view(error.what()).starts_with(file.string());
    }
}

} // namespace vitrine::test
