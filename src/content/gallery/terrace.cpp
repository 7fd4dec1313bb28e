#include "content/gallery/terrace.hpp"

#include "content/gallery/statue.hpp"
#include "content/procedural/baker.hpp"
#include "core/content_cache.hpp"
#include "core/noise.hpp"
#include "io/image/lettering.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <deque>

namespace vitrine::environment {
namespace {

using procedural::Sculptor;
using procedural::TiledMaterial;

constexpr std::array ballNames{ball::phong,      ball::blinnPhong, ball::normalised, ball::ggx,
                               ball::roughMetal, ball::mirror,     ball::glass,      ball::film};
constexpr float floorRadius = 7.5F;
constexpr float standHeight = 0.2F;
constexpr float statueHeight = 2.8F;
const glm::vec3 statueFoot(0.0F, 0.95F, -0.9F);

/// On an arc before the statue, with a gap in the middle.
glm::vec3 ballCenter(std::size_t index) {
    const float place = static_cast<float>(index) - 3.5F;
    const float across = (1.08F * place) + std::copysign(0.22F, place);
    return {across, standHeight + ballRadius - 0.02F, 1.1F - (0.02F * across * across)};
}

glm::mat4 statuePlacement(double time) {
    const auto turn = static_cast<float>(std::fmod(time / 24.0, 1.0));
    return glm::rotate(glm::translate(glm::mat4(1.0F), statueFoot), (tau * turn) - 0.35F, {0.0F, 1.0F, 0.0F});
}

/// Pale octagons with dark squares between them.
procedural::Texel tiles(glm::vec2 uv) {
    constexpr int across = 4;
    const glm::ivec2 tile(uv * float{across});
    const glm::vec2 toEdge = 0.5F - glm::abs(glm::fract(uv * float{across}) - 0.5F);
    const float toSquare = (toEdge.x + toEdge.y - 0.16F) * 0.707F;
    Random random(hashBits(tile.x, tile.y, 5));
    const glm::vec2 own = uv + glm::vec2{random.unit(), random.unit()};
    const float vein = std::abs(fractalNoise(own, {5, 9}, 5, 3) - 0.5F);
    const glm::vec3 pale = glm::mix(glm::vec3(0.84F, 0.81F, 0.76F), glm::vec3(0.8F, 0.74F, 0.66F), random.unit()) *
                           (0.93F + 0.07F * glm::smoothstep(0.0F, 0.07F, vein)) *
                           (0.94F + 0.1F * tiledNoise(own, {24, 24}, 8));
    const glm::vec3 stone = toSquare > 0.0F ? pale : glm::vec3(0.27F, 0.32F, 0.34F);
    const float toJoint = toSquare > 0.0F ? std::min({toEdge.x, toEdge.y, toSquare}) : -toSquare;
    return {.color = glm::mix(glm::vec3(0.45F, 0.42F, 0.38F), stone, glm::smoothstep(0.0F, 0.012F, toJoint)),
            .roughness = 0.7F};
}

TiledMaterial plainFinish(std::string_view name, glm::vec3 color, float roughness, float metallic = 0.0F) {
    return {{.name = std::string(name),
             .baseColor = color,
             .roughness = roughness,
             .metallic = metallic,
             .twoSided = false}};
}

TiledMaterial namePlate(std::string_view name) {
    ByteImage picture({256, 64}, 3, 38);
    io::drawText(picture, {128, 46}, name,
                 {.height = 46.0F, .weight = io::FontWeight::Bold, .color = {0.95F, 0.9F, 0.78F}, .anchor = 0.5F});
    TiledMaterial plate = plainFinish("plate", glm::vec3(1.0F), 0.6F);
    plate.material.colorMap = std::make_shared<const ByteImage>(picture.withChannels(4, 255));
    return plate;
}

void buildFloor(const Sculptor& sculptor, const TiledMaterial& paving) {
    constexpr int sides = 64;
    constexpr float inner = floorRadius - 0.5F;
    const auto corner = [](int index) {
        const glm::vec2 around = inner * unitCircle(tau * (static_cast<float>(index % sides) + 0.5F) / sides);
        return glm::vec3(around.y, 0.0F, around.x);
    };
    // A few large triangles and many small ones are quicker to draw than a fan of slivers.
    for (int stride = sides / 4; stride > 0; stride /= 2) {
        for (int first = 0; first < sides; first += 2 * stride) {
            sculptor.face(paving, {corner(first), corner(first + stride), corner(first + (2 * stride))});
        }
    }
    sculptor.lathe({paving, {0.4F, 0.38F, 0.38F}},
                   {{0.0F, -0.4F}, {floorRadius, -0.4F}, {floorRadius, 0.0F}, {inner, 0.0F}}, {.segments = sides});
}

/// A cube with twice `half` cells a side, blown up. Its corners come from whole numbers, so that its faces meet
/// exactly.
std::vector<Vertex> ballAt(glm::vec3 center, int half) {
    std::vector<Vertex> corners;
    for (int face = 0; face < 6; ++face) {
        for (int cell = 0; cell < 4 * half * half; ++cell) {
            for (const glm::ivec2 step : {glm::ivec2(0, 0), {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
                const int sign = face < 3 ? 1 : -1;
                glm::ivec3 lattice(0);
                lattice[face % 3] = sign * half;
                lattice[(face + 1) % 3] = sign * ((cell % (2 * half)) + step.x - half);
                lattice[(face + 2) % 3] = (cell / (2 * half)) + step.y - half;
                const glm::vec3 normal =
                    glm::normalize(glm::tan(glm::vec3(lattice) * (0.25F * pi / static_cast<float>(half))));
                corners.push_back({center + ballRadius * normal, normal});
            }
        }
    }
    return corners;
}

Model buildTerrace() {
    const TiledMaterial paving = procedural::bake({"floor", 512, 3.6F, false}, tiles);
    const TiledMaterial slate = plainFinish("slate", {0.035F, 0.04F, 0.045F}, 0.45F);
    const TiledMaterial marble = plainFinish("marble", {0.7F, 0.67F, 0.62F}, 0.5F);
    std::deque<TiledMaterial> plates;
    const Sculptor sculptor;
    buildFloor(sculptor, paving);
    const float top = statueFoot.y;
    sculptor.at({statueFoot.x, 0.0F, statueFoot.z})
        .lathe(marble,
               {{1.0F, 0.0F},
                {1.0F, 0.13F},
                {0.9F, 0.14F},
                {0.88F, 0.21F},
                {0.76F, 0.27F},
                {0.76F, top - 0.2F},
                {0.86F, top - 0.11F},
                {0.86F, top},
                {0.0F, top}},
               {.segments = 40});
    for (std::size_t index = 0; index < ballNames.size(); ++index) {
        const Sculptor stand = sculptor.at(ballCenter(index) * glm::vec3(1.0F, 0.0F, 1.0F));
        const std::array<glm::vec2, 4> section{
            {{-0.46F, 0.0F}, {0.3F, 0.0F}, {0.3F, standHeight}, {-0.34F, standHeight}}};
        stand.turned(90.0F).prism(slate, section, -0.42F, 0.42F);
        stand.card(plates.emplace_back(namePlate(ballNames.at(index))), {0.0F, 0.015F, 0.455F}, {0.39F, 0.0F, 0.0F},
                   {0.0F, 0.17F, -0.102F});
    }

    const Model masonry = sculptor.finish();
    std::vector<geometry::Surface> surfaces;
    surfaces.reserve(masonry.materials.size() + ballNames.size());
    for (const Material& material : masonry.materials) {
        surfaces.push_back({material});
    }
    for (const Submesh& submesh : masonry.parts) {
        for (const std::uint32_t index :
             std::span(masonry.mesh.indices).subspan(submesh.firstIndex, submesh.indexCount)) {
            surfaces[submesh.material].corners.push_back(masonry.mesh.vertices[index]);
        }
    }
    for (std::size_t index = 0; index < ballNames.size(); ++index) {
        const bool copper = ballNames.at(index) == ball::roughMetal;
        const TiledMaterial finish = copper ? plainFinish(ball::roughMetal, {0.93F, 0.52F, 0.38F}, 0.45F, 1.0F)
                                            : plainFinish(ballNames.at(index), {0.5F, 0.025F, 0.02F}, 0.3F);
        // Small triangles are expensive, and only the last three, which are smooth, would show their facets.
        surfaces.push_back({finish.material, ballAt(ballCenter(index), index + 3 < ballNames.size() ? 4 : 5)});
    }
    return geometry::buildModel(std::move(surfaces));
}

Model buildStatue() {
    geometry::Surface surface{plainFinish(statueMaterial, {0.9F, 0.62F, 0.24F}, 0.3F, 1.0F).material, sculptCat()};
    for (Vertex& corner : surface.corners) {
        corner.position *= statueHeight;
    }
    return geometry::buildModel({std::move(surface)});
}

const Material& materialNamed(const Model& model, std::string_view name) {
    return *std::ranges::find(model.materials, name, &Material::name);
}

} // namespace

Terrace::Terrace()
    : world(contentCache().get("gallery terrace", buildTerrace)),
      floor{&materialNamed(world.model(), "floor"), floorRadius},
      glass(&materialNamed(world.model(), ball::glass)) {
    floor.ground = {floor.material, &materialNamed(world.model(), "slate"), &materialNamed(world.model(), "marble")};
    const auto statue = contentCache().get("gallery statue", buildStatue);
    const glm::vec3 reach(0.31F * statueHeight, 0.0F, 0.31F * statueHeight);
    world.add(
        {World(statue), statuePlacement, {statueFoot - reach, statueFoot + reach + glm::vec3(0, statueHeight, 0)}});
}

Camera Terrace::camera() {
    return {{{1.0F, 2.9F, 9.6F}, {0.1F, 1.5F, 0.0F}}, 33.0F};
}

void Terrace::placeStandIns(double time, std::vector<StandIn>& balls) const {
    balls.clear();
    for (std::size_t index = 0; index < ballNames.size(); ++index) {
        balls.push_back(
            {ballCenter(index), ballRadius, &materialNamed(world.model(), ballNames.at(index)), standHeight});
    }
    balls.push_back({statueFoot - glm::vec3(0.0F, 0.65F, 0.0F), 0.88F, &materialNamed(world.model(), "marble")});
    for (const glm::vec4 submesh : {glm::vec4(0.0F, 0.16F, -0.06F, 0.18F), glm::vec4(0.0F, 0.36F, 0.0F, 0.13F),
                                    glm::vec4(0.0F, 0.53F, 0.05F, 0.11F), glm::vec4(0.0F, 0.68F, 0.06F, 0.07F),
                                    glm::vec4(0.0F, 0.81F, 0.1F, 0.09F)}) {
        balls.push_back({statuePlacement(time) * glm::vec4(statueHeight * glm::vec3(submesh), 1.0F),
                         statueHeight * submesh.w, &world.instances().front().body.model().materials.front(),
                         statueFoot.y});
    }
}

} // namespace vitrine::environment
