#pragma once

#include "support/scene_fixture.hpp"

namespace vitrine::test {

/// The scene on a height image of 256x256 samples, and the same tile worked out from its documented measures.
class TileRig {
public:
    static constexpr int side = 256;
    static constexpr float texel = 2.0F / side;
    static constexpr float voxel = 2.0F * texel;
    // Of the image's lowest and highest samples.
    static constexpr float low = 0.03F;
    static constexpr float high = 0.15F;

    /// `heightAt(column, row)` must reach both 0 and 1.
    explicit TileRig(const std::function<float(int, int)>& heightAt)
        : samples_(sampled(heightAt)), fixture("displacement", {.input = written()}) {}

    /// At a point of the floor, from the side of -X, at an angle to its normal.
    void lookAt(glm::vec3 target, float degrees, float distance, float fovDegrees) {
        const float angle = glm::radians(degrees);
        const glm::vec3 back(-std::sin(angle), std::cos(angle), 1e-3F);
        fixture.instance().camera = {{target + distance * glm::normalize(back), target}, fovDegrees};
    }

    /// The points that the pixels show, row by row.
    [[nodiscard]] std::vector<glm::vec3> hits(Size size) {
        const FloatImage depth = fixture.buffer("depth", size);
        const Camera& camera = fixture.instance().camera;
        std::vector<glm::vec3> points;
        for (int i = 0; i < size.width * size.height; ++i) {
            const glm::vec3 ray = camera.rayThrough(glm::vec2(i % size.width, i / size.width) + 0.5F, size);
            const float along = depth.at(i % size.width, i / size.width) / -glm::dot(ray, camera.axes()[2]);
            points.push_back(camera.pose.eye + along * ray);
        }
        return points;
    }

    [[nodiscard]] glm::vec3 middleHit() { return hits({33, 33})[(33 * 33) / 2]; }

    [[nodiscard]] float levelUnder(float x, float z) const {
        const float column = std::clamp(((x + 1.0F) / texel) - 0.5F, 0.0F, side - 1.001F);
        const float row = std::clamp(((z + 1.0F) / texel) - 0.5F, 0.0F, side - 1.001F);
        const float right = column - std::floor(column);
        const float down = row - std::floor(row);
        const float* first = samples_.data() + (side * static_cast<int>(row)) + static_cast<int>(column);
        const float upper = first[0] + (right * (first[1] - first[0]));
        const float lower = first[side] + (right * (first[side + 1] - first[side]));
        return low + ((high - low) * (upper + down * (lower - upper)));
    }

    /// Where the ray from the eye through a point first meets the tile, by steps of an eighth of a texel.
    [[nodiscard]] glm::vec3 marchedThrough(glm::vec3 point) {
        const glm::vec3 eye = fixture.instance().camera.pose.eye;
        const glm::vec3 step = glm::normalize(point - eye) * texel / 8.0F;
        glm::vec3 at = eye + step * (high - eye.y) / step.y;
        while (at.y > levelUnder(at.x, at.z)) {
            at = {at.x + step.x, at.y + step.y, at.z + step.z};
        }
        return at;
    }

private:
    static std::vector<float> sampled(const std::function<float(int, int)>& heightAt) {
        std::vector<float> samples;
        samples.reserve(Size{side, side}.area());
        for (int i = 0; i < side * side; ++i) {
            samples.push_back(heightAt(i % side, i / side));
        }
        return samples;
    }

    [[nodiscard]] std::filesystem::path written() const {
        std::string bytes;
        for (const float height : samples_) {
            const long sample = std::lround(65'535.0F * height);
            bytes += {static_cast<char>(sample % 256), static_cast<char>(sample / 256)};
        }
        return folder_.write("tile.r16", bytes);
    }

    TempFolder folder_;
    std::vector<float> samples_;

public:
    SceneFixture fixture;
};

} // namespace vitrine::test
