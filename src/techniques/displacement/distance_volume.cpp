#include "techniques/displacement/distance_volume.hpp"

#include "core/parallel.hpp"
#include "techniques/displacement/rods.hpp"

#include <glm/gtc/packing.hpp>

namespace vitrine::displacement {
namespace {

constexpr int maxVoxels = 512 * 512; // In a slice.
constexpr int maxSlices = 32;
/// Distances to rods are measured out to this fraction of the slab's depth. Beyond, that much is a safe step.
constexpr float rodReach = 0.3F;

glm::ivec3 voxelsFor(const Relief& relief, int coarsening) {
    const Size texels = relief.maps.heights.size();
    const float perVoxel = std::max(2.0F, std::sqrt(static_cast<float>(texels.area()) / maxVoxels));
    const glm::vec2 finest = glm::ceil(texels.vec() / perVoxel);
    const int slices = std::clamp(static_cast<int>(relief.depth * finest.x / relief.size.x), 16, maxSlices);
    return glm::max(glm::ivec3(finest, slices) / coarsening, glm::ivec3(1, 1, 2));
}

/// The height under each voxel, top row first, in model units. It is that at its middle, which leaves a slope where
/// it is. But a texel above all the middles around it belongs to something thin, which must not be lost between them.
FloatImage columnsOf(const Relief& relief, glm::ivec2 voxels) {
    const FloatImage& heights = relief.ground().heights;
    FloatImage highest({voxels.x, voxels.y}, 1);
    for (int y = 0; y < heights.height(); ++y) {
        for (int x = 0; x < heights.width(); ++x) {
            float& top = highest.at(((2 * x) + 1) * voxels.x / (2 * heights.width()),
                                    ((2 * y) + 1) * voxels.y / (2 * heights.height()));
            top = std::max(top, heights.at(x, y));
        }
    }
    FloatImage middles(highest.size(), 1);
    FloatImage columns(highest.size(), 1);
    const auto forEachVoxel = [voxels](const auto& visit) {
        for (int i = 0; i < voxels.x * voxels.y; ++i) {
            visit(glm::ivec2(i % voxels.x, i / voxels.x), voxels.y - 1 - (i / voxels.x));
        }
    };
    forEachVoxel([&](glm::ivec2 voxel, int row) {
        middles.at(voxel.x, row) = sampleOf(heights, (glm::vec2(voxel) + 0.5F) / glm::vec2(voxels), relief.repeats);
    });
    forEachVoxel([&](glm::ivec2 voxel, int row) {
        float around = 0.0F;
        for (int i = 0; i < 9; ++i) {
            around = std::max(around, texelOf(middles, voxel + glm::ivec2(i % 3, i / 3) - 1, relief.repeats));
        }
        const float top = highest.at(voxel.x, row);
        columns.at(voxel.x, row) = relief.depth * (top > around ? top : middles.at(voxel.x, row));
    });
    return columns;
}

/// Fills one slice at a time.
class SliceBuilder {
public:
    SliceBuilder(const Relief& relief, glm::ivec3 voxels)
        : relief_(relief),
          voxels_(voxels),
          width_(glm::vec3(relief.size, relief.depth) / glm::vec3(voxels - glm::ivec3(0, 0, 1))),
          columns_(columnsOf(relief, voxels)),
          cosines_(columns_.size(), 1),
          pieces_(relief.overhang ? piecesOf(relief.overhang->rods) : std::vector<RodPiece>()) {
        columns_.flipRows(); // From here on, rows count from the bottom as voxels do.
        for (int y = 0; y < voxels.y; ++y) {
            for (int x = 0; x < voxels.x; ++x) {
                const auto at = [&](int right, int up) {
                    return texelOf(columns_, {x + right, voxels.y - 1 - y - up}, relief.repeats);
                };
                const glm::vec2 slope = glm::vec2(at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1)) / glm::vec2(width_);
                cosines_.at(x, y) = glm::inversesqrt(1.0F + (0.25F * glm::dot(slope, slope)));
            }
        }
    }

    void build(int slice, DistanceVolume& volume) const {
        const float level = width_.z * static_cast<float>(slice);
        FloatImage distances = toGround(level);
        const std::size_t first = distances.size().area() * static_cast<std::size_t>(slice);
        if (relief_.overhang) {
            addRods(level, distances, std::span(volume.rodNormals).subspan(first));
        }
        const float scale = (1.0F - DistanceVolume::surfaceValue) / relief_.depth;
        std::ranges::transform(distances.values(), &volume.distances[first], [scale](float distance) {
            return glm::packUnorm1x16(DistanceVolume::surfaceValue + (scale * distance));
        });
    }

private:
    /// The squared distance to the nearest column is a sum over the axes, so it is minimised over one after the other
    /// (Saito and Toriwaki 1994).
    [[nodiscard]] FloatImage toGround(float level) const {
        FloatImage field(columns_.size(), 1);
        std::ranges::transform(columns_.values(), field.values().begin(), [level](float column) {
            return column < level ? (level - column) * (level - column) : 0.0F;
        });
        std::vector<float> line;
        for (int y = 0; y < voxels_.y; ++y) {
            spread(&field.at(0, y), 0, line);
        }
        for (int x = 0; x < voxels_.x; ++x) {
            spread(&field.at(x, 0), 1, line);
        }
        // Between the columns the surface comes up to a voxel nearer. Its tangent plane says by how much.
        const float slack = 0.7F * std::max(width_.x, width_.y);
        const float deepest = std::max({width_.x, width_.y, width_.z});
        for (std::size_t i = 0; i < field.values().size(); ++i) {
            const float toPlane = (level - columns_.values()[i]) * cosines_.values()[i];
            const float toColumn = std::sqrt(field.values()[i]);
            field.values()[i] =
                toPlane > 0.0F ? std::clamp(toPlane, toColumn - slack, toColumn) : std::max(toPlane, -deepest);
        }
        return field;
    }

    /// Along one row or column, each value becomes the least of any value plus the squared way to it.
    void spread(float* values, int axis, std::vector<float>& line) const {
        const int count = voxels_[axis];
        const std::ptrdiff_t stride = axis == 0 ? 1 : voxels_.x;
        const int reach = std::min(static_cast<int>(relief_.depth / width_[axis]) + 1, count);
        line.clear();
        for (int i = -reach; i < count + reach; ++i) {
            const int source = i >= 0 && i < count ? i : (i + count) % count;
            line.push_back(source == i || relief_.repeats ? values[source * stride] : relief_.depth * relief_.depth);
        }
        for (int i = 0; i < count; ++i) {
            const float* middle = line.data() + reach + i;
            float least = *middle;
            for (int away = 1; away <= reach; ++away) {
                const float way = width_[axis] * static_cast<float>(away);
                if (way * way >= least) {
                    break;
                }
                least = std::min(least, (way * way) + std::min(middle[away], middle[-away]));
            }
            values[i * stride] = least;
        }
    }

    void addRods(float level, FloatImage& distances, std::span<glm::u8vec4> normals) const {
        const float reach = rodReach * relief_.depth;
        for (float& distance : distances.values()) {
            distance = std::min(distance, reach);
        }
        for (const RodPiece& piece : pieces_) {
            const Bounds box = piece.bounds(reach);
            if (level < box.min.z || level > box.max.z) {
                continue;
            }
            forEachCellUnder(box, voxels_, relief_.size, [&](glm::ivec2 voxel, glm::vec2 place) {
                const glm::vec4 ball = piece.nearestTo({place, level});
                const glm::vec3 outward = glm::vec3(place, level) - glm::vec3(ball);
                const float length = std::max(glm::length(outward), 1e-9F);
                if (float& known = distances.at(voxel.x, voxel.y); length - ball.w < known) {
                    known = length - ball.w;
                    const int index = (voxel.y * voxels_.x) + voxel.x;
                    normals[static_cast<std::size_t>(index)] = glm::vec4(128.0F + 127.0F * outward / length, 255.0F);
                }
            });
        }
    }

    const Relief& relief_;
    glm::ivec3 voxels_;
    glm::vec3 width_;
    FloatImage columns_;
    FloatImage cosines_; ///< Of the ground's slope at each column.
    std::vector<RodPiece> pieces_;
};

} // namespace

DistanceVolume distanceVolumeOf(const Relief& relief, int coarsening) {
    DistanceVolume volume{.voxels = voxelsFor(relief, coarsening)};
    const int count = volume.voxels.x * volume.voxels.y * volume.voxels.z;
    volume.distances.resize(static_cast<std::size_t>(count));
    volume.rodNormals.resize(relief.overhang ? volume.distances.size() : 0, {128, 128, 128, 0});
    const SliceBuilder builder(relief, volume.voxels);
    parallelFor(volume.voxels.z, [&](int slice) { builder.build(slice, volume); });
    return volume;
}

} // namespace vitrine::displacement
