#pragma once

#include "content/procedural/sculptor.hpp"
#include "scenes/reflections/showroom.hpp"
#include "support/scene_fixture.hpp"
#include "techniques/reflections/renderer.hpp"

namespace vitrine::test {

namespace rf = reflections;

/// The renderer with a showroom of the test's own making. It is unlit, and looks down -Z from four units away.
class ShowroomRig {
public:
    explicit ShowroomRig(Model room = {}) : showroom(std::move(room)) {
        rf::Renderer::declare(buffers_);
        showroom.spot = {.position = {0.0F, 2.5F, 0.0F}, .intensity = glm::vec3(0.0F)};
    }

    void place(Model body, const rf::Substance& substance, glm::vec3 position, rf::Form form = rf::Form::Round) {
        showroom.addPiece(
            std::move(body), substance, [position](double) { return glm::translate(glm::mat4(1.0F), position); }, form);
    }

    /// The picture in linear light, or a buffer.
    FloatImage draw(std::string_view buffer = {}) {
        recorder_.beginFrame();
        const FrameOptions options{.size = view.size, .inspected = buffer};
        Frame frame({.view = view}, options, buffers_, recorder_, outputs_);
        renderer_.draw(frame, showroom, settings);
        return (buffer.empty() ? outputs_.color : *frame.exposed(buffer).texture).read();
    }

    [[nodiscard]] double counter(std::string_view name) const {
        return std::ranges::find(outputs_.counters, name, &Counter::name)->value;
    }

    struct Touch {
        glm::ivec2 pixel;
        glm::vec3 direction;
        glm::vec3 position;
        glm::vec3 normal;

        [[nodiscard]] float cosine() const { return -glm::dot(direction, normal); }
        [[nodiscard]] glm::vec3 mirrored() const { return glm::reflect(direction, normal); }
    };

    /// Where the camera's rays meet an exact sphere, out to 0.8 of its radius.
    [[nodiscard]] std::vector<Touch> touches(glm::vec3 center, float radius) const {
        std::vector<Touch> found;
        const glm::vec3 eye = view.camera.pose.eye;
        for (int y = 0; y < view.size.height; ++y) {
            for (int x = 0; x < view.size.width; ++x) {
                const glm::vec3 direction = view.camera.rayThrough(glm::vec2(x, y) + 0.5F, view.size);
                const float closest = glm::dot(center - eye, direction);
                if (const float miss = glm::distance(eye + direction * closest, center); miss < 0.8F * radius) {
                    const glm::vec3 position =
                        eye + direction * (closest - std::sqrt((radius * radius) - (miss * miss)));
                    found.push_back({{x, y}, direction, position, (position - center) / radius});
                }
            }
        }
        REQUIRE(found.size() > 300);
        return found;
    }

    rf::Showroom showroom;
    rf::Settings settings{.mapScale = 2.0F, .caustics = {.enabled = false}};
    View view{.camera = {.pose = {.eye = {0.0F, 0.0F, 4.0F}}, .fovDegrees = 32.0F}, .size = {48, 48}};

private:
    Buffers buffers_;
    gl::PassRecorder recorder_;
    FrameOutputs outputs_;
    rf::Renderer renderer_;
};

inline const procedural::TiledMaterial whiteDiffuse{.material = {.name = "white", .baseColor = glm::vec3(1.0F)}};

/// A box around the origin, turned about an axis.
inline Model blockOf(glm::vec3 halfSize, float degrees = 0.0F, glm::vec3 axis = {0.0F, 1.0F, 0.0F}) {
    const procedural::Sculptor sculptor;
    sculptor.turned(degrees, axis).box(whiteDiffuse, -halfSize, halfSize);
    return sculptor.finish();
}

} // namespace vitrine::test
