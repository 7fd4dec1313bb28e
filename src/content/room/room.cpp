#include "content/room/room.hpp"

#include "content/courtyard/plan.hpp"

namespace vitrine::indirect {
namespace {

using procedural::Paint;
using procedural::palette;
using procedural::Sculptor;
using procedural::TiledMaterial;

constexpr float halfWidth = 3.7F;
constexpr float roomHeight = 4.4F;
constexpr float backWall = -2.2F;
constexpr float frontWall = 6.8F;

Paint whitewash() {
    return {palette().diffuse, glm::vec3(0.8F, 0.79F, 0.76F)};
}

void buildShell(const Sculptor& room) {
    const auto corner = [](float side, float height, float z) { return glm::vec3(side * halfWidth, height, z); };
    const auto wall = [&](const Paint& paint, glm::vec3 from, glm::vec3 to) {
        const glm::vec3 up(0.0F, roomHeight, 0.0F);
        room.face(paint, {from, to, to + up, from + up});
    };
    room.face({palette().paving, {0.66F, 0.68F, 0.74F}},
              {corner(-1, 0, frontWall), corner(1, 0, frontWall), corner(1, 0, backWall), corner(-1, 0, backWall)});
    room.face(whitewash(), {corner(-1, roomHeight, backWall), corner(1, roomHeight, backWall),
                            corner(1, roomHeight, frontWall), corner(-1, roomHeight, frontWall)});
    wall({palette().plaster, {1.0F, 0.13F, 0.1F}}, corner(-1, 0, frontWall), corner(-1, 0, backWall));
    wall({palette().plaster, {0.2F, 0.8F, 0.22F}}, corner(1, 0, backWall), corner(1, 0, frontWall));
    wall(whitewash(), corner(-1, 0, backWall), corner(1, 0, backWall));
    wall(whitewash(), corner(1, 0, frontWall), corner(-1, 0, frontWall));
    for (const float degrees : {0.0F, 180.0F}) {
        constexpr float halfLength = 0.5F * (frontWall - backWall);
        const Sculptor edge = room.at({0.0F, 0.0F, backWall + halfLength}).turned(degrees).at({-halfWidth, 0.0F, 0.0F});
        edge.box(palette().limestone, {0.0F, 0.0F, -halfLength}, {0.06F, 0.28F, halfLength});
        edge.box(whitewash(), {0.0F, roomHeight - 0.3F, -halfLength}, {0.14F, roomHeight, halfLength});
    }
    for (const float z : {-1.0F, 1.9F}) {
        room.box(whitewash(), {-halfWidth, roomHeight - 0.24F, z - 0.14F}, {halfWidth, roomHeight, z + 0.14F});
    }
}

/// Three arches that stand free of the back wall, so that only bounced light gets behind them.
void buildScreen(const Sculptor& screen) {
    constexpr float bay = 2.0F * halfWidth / 3.0F;
    constexpr float springing = 2.55F;
    constexpr float radius = (0.5F * bay) - 0.24F;
    for (const float x : {-bay, 0.0F, bay}) {
        std::vector<glm::vec2> outline{{0.5F * bay, 0.0F},
                                       {0.5F * bay, roomHeight - springing},
                                       {-0.5F * bay, roomHeight - springing},
                                       {-0.5F * bay, 0.0F}};
        for (int step = 20; step >= 0; --step) {
            outline.push_back(radius * unitCircle(pi * static_cast<float>(step) / 20.0F));
        }
        screen.at({x, springing, 0.0F}).prism(whitewash(), outline, -0.2F, 0.2F);
    }
    for (const float x : {-1.5F * bay, -0.5F * bay, 0.5F * bay, 1.5F * bay}) {
        // Those at the ends are cut off by the walls.
        const auto course = [&](const Paint& paint, float half, float bottom, float top) {
            screen.box(paint, {std::max(x - half, -halfWidth), bottom, 0.04F - half},
                       {std::min(x + half, halfWidth), top, half - 0.04F});
        };
        course(palette().limestone, 0.3F, 0.0F, 0.29F);
        course(whitewash(), 0.22F, 0.29F, springing - 0.14F);
        course(palette().limestone, 0.3F, springing - 0.14F, springing);
    }
}

void buildBall(const Sculptor& sculptor, const Paint& paint, float radius) {
    sculptor.sheet(paint, {40, 20}, {1.0F, 1.0F}, [radius](glm::vec2 uv) {
        const glm::vec2 up = unitCircle(pi * glm::mix(0.001F, 0.999F, uv.y));
        const glm::vec2 around = unitCircle(tau * uv.x) * up.y;
        return radius * glm::vec3(around.y, 1.0F - up.x, around.x);
    });
}

void furnish(const Sculptor& room) {
    const Sculptor tall = room.at({-1.85F, 0.0F, 0.9F}).turned(48.0F);
    tall.box(whitewash(), {-0.55F, 0.0F, -0.55F}, {0.55F, 2.1F, 0.55F});
    const Sculptor low = room.at({1.8F, 0.0F, 1.6F}).turned(-46.0F);
    low.box(whitewash(), {-0.55F, 0.0F, -0.55F}, {0.55F, 0.95F, 0.55F});
    buildBall(low.at({0.0F, 0.95F, 0.0F}), whitewash(), 0.45F);
    buildBall(room.at({-0.75F, 0.0F, 2.3F}), {palette().diffuse, {0.06F, 0.2F, 0.75F}}, 0.3F);
    const Sculptor plinth = room.at({0.0F, 0.0F, -1.6F});
    plinth.box(palette().limestone, {-0.4F, 0.0F, -0.35F}, {0.4F, 0.9F, 0.35F});
    courtyard::buildJar(plinth.at({0.0F, 0.9F, 0.0F}), 1.25F, palette().clay);
}

} // namespace

std::shared_ptr<const Model> buildRoom(Ceiling ceiling) {
    const Sculptor room;
    buildShell(room);
    buildScreen(room.at({0.0F, 0.0F, -1.0F}));
    furnish(room);
    const TiledMaterial panel{{.name = "panel", .baseColor = glm::vec3(0.7F), .emission = {24.0F, 21.0F, 16.0F}}};
    if (ceiling == Ceiling::Glowing) {
        const float height = roomHeight - 0.02F;
        room.face(panel, {{-0.9F, height, 0.2F}, {0.9F, height, 0.2F}, {0.9F, height, 1.4F}, {-0.9F, height, 1.4F}});
    }
    return std::make_shared<const Model>(room.finish());
}

} // namespace vitrine::indirect
