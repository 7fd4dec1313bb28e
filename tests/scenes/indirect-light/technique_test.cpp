// The technique classes, with no scene around them.

#include "content/courtyard/courtyard.hpp"
#include "content/procedural/sculptor.hpp"
#include "content/room/room.hpp"
#include "pipeline/geometry_pass.hpp"
#include "reference/world_rays.hpp"
#include "support/scene_fixture.hpp"
#include "techniques/indirect/final_gather.hpp"
#include "techniques/indirect/instant_radiosity.hpp"

#include <glm/gtc/packing.hpp>

namespace vitrine::test {
namespace {

/// One small frame of a set.
struct BareFrame {
    BareFrame(std::shared_ptr<const Model> model, const Pose& pose)
        : world(std::move(model)),
          frame({.view = {.camera = {pose}, .size = options.size}}, options, {}, begun(), outputs),
          surfaces(geometry.draw(frame, world, false)) {}

    gl::PassRecorder& begun() {
        recorder.beginFrame();
        return recorder;
    }

    FrameOptions options{.size = {1, 1}};
    gl::PassRecorder recorder;
    FrameOutputs outputs;
    GeometryPass geometry;
    World world;
    Frame frame;
    const GBuffer& surfaces;
};

template <class Record>
std::vector<Record> recordsOf(const gl::Buffer& buffer, int count) {
    std::vector<Record> records(static_cast<std::size_t>(count));
    glGetNamedBufferSubData(buffer.name(), 0, static_cast<GLsizeiptr>(std::span(records).size_bytes()), records.data());
    return records;
}

/// A distance map from the middle of a cube of side 2, whose faces are as bright as `radiance` says, in OpenGL's order.
gl::Texture glowingCube(const std::array<float, gl::cubeFaces>& radiance) {
    constexpr int side = 32;
    std::vector<glm::vec4> texels;
    for (const float level : radiance) {
        for (int i = 0; i < side * side; ++i) {
            const glm::vec2 place = (glm::vec2(i % side, i / side) + 0.5F) / (0.5F * side) - 1.0F;
            texels.emplace_back(glm::vec3(level), glm::length(glm::vec3(place, 1.0F)));
        }
    }
    gl::Texture cube;
    cube.ensure({.format = gl::Format::Rgba32F, .size = {side, side}, .cube = true});
    glTextureSubImage3D(cube.name(), 0, 0, 0, 0, side, side, gl::cubeFaces, GL_RGBA, GL_FLOAT, texels.data());
    return cube;
}

/// Irradiance over pi on a speck that faces up.
float gatheredAt(const gl::Texture& map, glm::vec3 position) {
    const procedural::TiledMaterial plain;
    const procedural::Sculptor speck;
    speck.at(position).box(plain, {-0.1F, -0.1F, -0.1F}, {0.1F, 0.0F, 0.1F});
    BareFrame bare(std::make_shared<const Model>(speck.finish()), {position + glm::vec3(0.0F, 1.0F, 0.0F), position});
    indirect::FinalGather gather;
    gather.shrink(bare.frame, map, glm::vec3(0.0F), 4);
    glm::uvec4 cell(0);
    glGetTextureImage(gather.gather(bare.frame, bare.surfaces, 1).cells->name(), 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT,
                      sizeof(cell), &cell);
    return glm::unpackHalf2x16(cell.y).x;
}

} // namespace

TEST_CASE_METHOD(Gl, "indirect-light: photons traced on the GPU land where Embree says") {
    const bool outdoors = GENERATE(false, true);
    BareFrame bare(outdoors ? courtyard::model() : indirect::buildRoom(indirect::Ceiling::Plain), {});
    const GpuTracer tracer{geometry::FlatBvh(bare.world.model())};
    const indirect::Inputs inputs{bare.world, bare.surfaces, tracer, {.position = {0.5F, 4.0F, 3.0F}}};
    constexpr int paths = 2048;
    indirect::InstantRadiosityLighting radiosity;
    radiosity.compute(bare.frame, inputs, {.paths = paths, .bounces = 5}, {});

    const auto photons = recordsOf<indirect::PointLight>(radiosity.photons(), 5 * paths);
    const reference::RayScene& rays = *reference::raysOf(bare.world).get();
    const float stepBack = 2.0F * GpuTracer::clearanceIn(inputs.size());
    int landed = 0;
    int agreed = 0;
    for (std::size_t i = 0; i < photons.size(); ++i) {
        const glm::vec3 from = i < paths ? inputs.spot.position : photons[i - paths].position;
        const float distance = glm::distance(from, photons[i].position);
        if (photons[i].flux != glm::vec4(0.0F) && distance > stepBack) {
            const auto hit = rays.intersect({from, (photons[i].position - from) / distance});
            ++landed;
            agreed += hit && std::abs(hit->distance - distance - stepBack) < 1e-4F * inputs.size() ? 1 : 0;
        }
    }
    // No path leaves the closed room. Leaves have coarser holes on the GPU.
    CHECK(landed > (outdoors ? 2 * paths : 5 * paths - 40));
    CHECK(agreed >= (outdoors ? 0.98 : 0.999) * landed);
}

TEST_CASE_METHOD(Gl, "indirect-light: the discs' solid angles add up as the formula says") {
    const auto [side, fraction] = GENERATE(table<int, double>({{2, 0.9214}, {4, 0.9805}, {8, 0.9950}}));
    BareFrame bare(indirect::buildRoom(indirect::Ceiling::Plain), {});
    indirect::FinalGather gather;
    gather.shrink(bare.frame, glowingCube({1, 1, 1, 1, 1, 1}), glm::vec3(0.0F), side);
    double sum = 0.0;
    for (const auto& disc : recordsOf<std::array<glm::vec4, 2>>(gather.discs(), gl::cubeFaces * side * side)) {
        sum += 0.5 * (1.0 - disc[0].w);
    }
    CHECK(sum == near(fraction, 1e-3));
}

TEST_CASE_METHOD(Gl,
                 "indirect-light: discs light a point evenly in a uniform box, and more as it nears a bright face") {
    const gl::Texture uniform = glowingCube({1, 1, 1, 1, 1, 1});
    CHECK(gatheredAt(uniform, glm::vec3(0.0F)) == near(1.0, 0.05));
    CHECK(gatheredAt(uniform, {0.3F, 0.0F, 0.0F}) == near(1.0, 0.05));
    const gl::Texture brightTop = glowingCube({0, 0, 0, 1, 0, 0});
    CHECK(gatheredAt(brightTop, glm::vec3(0.0F)) == near(0.554, 0.03)); // The form factor of a cube's face.
    CHECK(gatheredAt(brightTop, {0.0F, 0.3F, 0.0F}) > 0.65F);
}

} // namespace vitrine::test
