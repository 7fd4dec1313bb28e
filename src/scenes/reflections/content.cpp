#include "scenes/reflections/content.hpp"

#include "content/salon/salon.hpp"
#include "core/sampling.hpp"
#include "geometry/flat_shading.hpp"
#include "scene/world_loading.hpp"
#include "scenes/reflections/clearing.hpp"
#include "scenes/reflections/diffuse_room.hpp"

namespace vitrine::reflections {
namespace {

// In the salon's metres.
constexpr float orbitRadius = 0.86F;
constexpr float lightDistance = 3.6F;
const Camera salonCamera{{.eye = {-0.85F, 1.9F, 3.5F}, .target = {0.22F, 0.38F, 0.0F}}, 38.0F};
const glm::vec3 upward(0.0F, 1.0F, 0.0F);

/// How far the objects have gone round, in radians.
float orbitAngle(double seconds) {
    return tau * static_cast<float>(glm::fract(seconds / 30.0));
}

void scaleAndMove(Model& model, float scale, glm::vec3 offset) {
    const auto moved = [&](const Bounds& box) { return Bounds{box.min * scale + offset, box.max * scale + offset}; };
    for (Vertex& vertex : model.mesh.vertices) {
        vertex.position = vertex.position * scale + offset;
    }
    for (Submesh& submesh : model.parts) {
        submesh.bounds = moved(submesh.bounds);
    }
    model.bounds = moved(model.bounds);
}

Substance substanceOf(PieceMaterial finish, const Substance& clear) {
    return std::array{gold, silver, copper, clear}.at(static_cast<std::size_t>(finish));
}

} // namespace

Content::Content(const Input& input, const ContentSettings& settings) {
    if (!input) {
        open(salon::room(), glm::vec3(0.0F), 1.0F, 0.0F);
        addOrnaments();
        showroom_->addMirror(salon::mirrorGlass);
        return;
    }
    const World file = loadWorld(input, {settings.model.up, settings.model.animation, FileLights::Off});
    const Bounds& bounds = file.contentInfo().bounds;
    const glm::vec3 foot(bounds.center().x, bounds.min.y, bounds.center().z);
    const float unit = bounds.diagonal() / 2.1F;
    if (settings.role == InputRole::Room) {
        furnish(asDiffuseRoom(file.flattened().model()));
    } else if (settings.role == InputRole::InSalon) {
        Model room = salon::room();
        scaleAndMove(room, unit, foot);
        open(std::move(room), foot, unit, 0.0F);
        pane_ = {salon::mirrorGlass.min * unit + foot, salon::mirrorGlass.max * unit + foot};
    } else {
        open({}, foot, unit, 0.0F);
        showroom_->backdrop = salon::studio();
        contentInfo_.bounds = bounds;
        contentInfo_.camera = Camera::framing(bounds);
    }
    contentInfo_.warnings = file.contentInfo().warnings;
    contentInfo_.origin = file.contentInfo().origin;
    contentInfo_.asset = file.contentInfo().asset;
    if (settings.role != InputRole::Room) {
        model_ = file;
        addModel(0.0);
    } else if (const std::vector<std::string_view> lost = lostInRoom(file.drawables()); !lost.empty()) {
        contentInfo_.warnings.push_back(fmt::format("{}: a room is diffuse and still in this scene, so it has no {}",
                                                    input->string(), fmt::join(lost, ", ")));
    }
}

void Content::follow(double seconds) {
    if (model_ && model_->drawables().moves() && std::exchange(time_, seconds) != seconds) {
        showroom_->clear();
        addModel(seconds);
    }
}

void Content::open(Model room, glm::vec3 origin, float unit, float heading) {
    salonToWorld_ = glm::scale(glm::rotate(glm::translate(glm::mat4(1.0F), origin), heading, upward), glm::vec3(unit));
    const auto inWorld = [this](glm::vec3 point) { return glm::vec3(salonToWorld_ * glm::vec4(point, 1.0F)); };
    contentInfo_ = {
        .bounds = room.bounds,
        .camera = {{inWorld(salonCamera.pose.eye), inWorld(salonCamera.pose.target)}, salonCamera.fovDegrees},
        .lengthScale = unit};
    Showroom& showroom = showroom_.emplace(std::move(room));
    showroom.unit = unit;
    showroom.center = inWorld({0.15F, 1.2F, 0.1F});
}

void Content::addOrnaments() {
    const float unit = showroom_->unit;
    // `tumble` is about the object's own centre, for the angle gone round.
    const auto orbiting = [&](float degrees, float height, std::function<glm::mat4(float)> tumble) {
        return [=, tumble = std::move(tumble), arena = glm::scale(salonToWorld_, glm::vec3(1.0F / unit))](double time) {
            const float angle = orbitAngle(time);
            return glm::translate(glm::rotate(arena, angle + glm::radians(degrees), upward),
                                  unit * glm::vec3(0.0F, height, orbitRadius)) *
                   tumble(angle);
        };
    };
    const auto steady = [](float /*angle*/) { return glm::mat4(1.0F); };
    const auto spinning = [](float angle) {
        return glm::rotate(glm::rotate(glm::mat4(1.0F), 0.35F, {0.0F, 0.0F, 1.0F}), 0.3F + (3.0F * angle), upward);
    };
    showroom_->addPiece(salon::ring(0.48F * unit, 0.22F * unit), {}, orbiting(-36.0F, 0.11F, steady));
    showroom_->addPiece(salon::ball(0.34F * unit), {}, orbiting(50.0F, 0.34F, steady), Form::Round);
    showroom_->addPiece(salon::ball(0.4F * unit), {}, orbiting(142.0F, 0.4F, steady), Form::Round);
    showroom_->addPiece(salon::crystal(0.43F * unit), {}, orbiting(236.0F, 0.47F, spinning), Form::Faceted);
}

void Content::addModel(double seconds) {
    Model model = model_->flattened(seconds).model();
    model.mesh = geometry::withFacetNormals(model.mesh);
    const Bounds& bounds = model_->contentInfo().bounds;
    const glm::vec3 middle = bounds.center();
    showroom_->center = middle + upward * (0.5F * bounds.extent().y + 0.3F * showroom_->unit);
    scaleAndMove(model, 1.0F, -middle);
    showroom_->addPiece(std::move(model), {}, [middle](double time) {
        return glm::rotate(glm::translate(glm::mat4(1.0F), middle), orbitAngle(time), upward);
    });
    if (pane_) {
        showroom_->addMirror(*pane_);
    }
}

void Content::furnish(Model room) {
    // Under a constant ambient term, walls of one colour would run into each other.
    for (Vertex& vertex : room.mesh.vertices) {
        const float shade = glm::dot(vertex.normal * vertex.normal, glm::vec3(0.75F, 1.0F, 0.55F));
        vertex.color = glm::vec4(vertex.color) * glm::vec4(glm::vec3(std::min(shade, 1.0F)), 1.0F);
    }
    const Clearing clearing =
        findClearing(room, {salonCamera.pose.eye, lightDistance * ContentSettings().towardLight}, 1.45F);
    open(std::move(room), clearing.origin, clearing.unit, clearing.heading);
    brightness_ = 0.35F; // Most floors are three times as pale as the salon's.
    addOrnaments();
}

Showroom& Content::dressed(const ContentSettings& settings) {
    Showroom& showroom = showroom_.value();
    const Substance aqua = glass(settings.index, 0.0F, glm::vec3(0.75F, 0.13F, 0.04F) / showroom.unit);
    const Substance flint = glass(settings.index, settings.dispersion);
    // In the order of addOrnaments. A model stands in for the ring.
    const std::array substances{substanceOf(settings.finish, flint), aqua, silver, flint, silver};
    for (Piece& piece : showroom.pieces) {
        piece.substance = substances.at(static_cast<std::size_t>(piece.row));
    }
    light(settings.towardLight);
    return showroom;
}

void Content::light(glm::vec3 towardLight) {
    Showroom& showroom = showroom_.value();
    const glm::vec3 toward = glm::normalize(glm::mat3(salonToWorld_) / showroom.unit * towardLight);
    const glm::vec3 aim = salonToWorld_ * glm::vec4(0.0F, 0.2F, 0.0F, 1.0F);
    showroom.ambient = brightness_ * glm::vec3(0.56F, 0.56F, 0.62F);
    // Where a wall is in the way the light comes nearer, and still throws the same pool.
    const Bounds& room = showroom.world.model().bounds;
    const glm::vec3 toWalls = glm::mix(aim - room.min, room.max - aim, glm::greaterThan(toward, glm::vec3(0.0F))) /
                              glm::max(glm::abs(toward), 1e-6F);
    const float free =
        room.distanceTo(aim) == 0.0F ? std::min({toWalls.x, toWalls.y, toWalls.z}) : std::numeric_limits<float>::max();
    const float nearness = std::clamp(0.9F * free / (lightDistance * showroom.unit), 0.5F, 1.0F);
    const auto widened = [nearness](float degrees) {
        return glm::degrees(std::atan(std::tan(glm::radians(degrees)) / nearness));
    };
    const float scale = nearness * showroom.unit;
    showroom.spot = {.position = aim + toward * (lightDistance * scale),
                     .direction = -toward,
                     .intensity = glm::vec3(190.0F, 160.0F, 115.0F) * (brightness_ * scale * scale),
                     .innerDegrees = widened(19.0F),
                     .outerDegrees = widened(29.0F)};
}

} // namespace vitrine::reflections
