#pragma once

#include <cstddef>

/// What is refused outright. docs/inputs.md states them for users.
namespace vitrine::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;

inline constexpr std::size_t modelBytes = 2048 * mebibyte;
inline constexpr std::size_t triangles = 30'000'000;
inline constexpr std::size_t polygonCorners = 8192;          // Clipping a concave polygon's ears takes quadratic time.
inline constexpr std::size_t drawnTriangles = 1'000'000'000; // Counting every instance.
inline constexpr std::size_t nodes = 1'000'000;
inline constexpr std::size_t instances = 4'000'000;
inline constexpr std::size_t lights = 4000; // Of a file. A scene may add some.
inline constexpr std::size_t materials = 65'536;
inline constexpr std::size_t joints = 65'536;
inline constexpr std::size_t morphTargets = 4096;
inline constexpr std::size_t unpackedModelBytes = 4096 * mebibyte; // Vertices, morph targets and keyframes together.
inline constexpr std::size_t modelTextureBytes = 4096 * mebibyte;  // At four a texel.
inline constexpr double coordinate = 1e15;                         // Its square must fit a float.

inline constexpr std::size_t gltfTextBytes = 512 * mebibyte; // Without its data URIs.
inline constexpr std::size_t gltfValues = 20'000'000;
inline constexpr int gltfDepth = 64;

inline constexpr std::size_t imageBytes = 1024 * mebibyte;
inline constexpr int imageSide = 16'384;             // What every OpenGL 4.5 driver allows a texture.
inline constexpr std::size_t pngPaddingBytes = 1024; // Zeros after the last row, which some encoders leave.
inline constexpr std::size_t outputPixels = std::size_t{8192} * 8192;

inline constexpr int volumeSide = 2048; // The same for a 3D texture.
inline constexpr std::size_t voxels = std::size_t{1024} * 1024 * 1024;
inline constexpr std::size_t volumeBytes = (voxels * sizeof(double)) + mebibyte;
inline constexpr std::size_t dicomFolderEntries = 50'000;

inline constexpr std::size_t textBytes = 64 * mebibyte; // Presets, material libraries and headers.
inline constexpr int jsonDepth = 32;
inline constexpr std::size_t pathKeys = 100'000;

inline constexpr std::size_t keptReferenceBytes =
    4096 * mebibyte; // The frames that a study measures every run against.

} // namespace vitrine::limits
