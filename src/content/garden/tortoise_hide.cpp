#include "content/garden/carvings.hpp"
#include "content/garden/tortoise.hpp"
#include "core/sampling.hpp"

namespace vitrine::displacement::garden {
namespace {

constexpr float hideDepth = 0.07F;
constexpr float hideDatum = 0.15F;

/// A plate of the shell, on the side of +Z.
struct Scute {
    glm::vec3 summit;
    float rise;
};

/// Five along the spine, four down each side, and a border of small ones.
std::vector<Scute> layOutScutes() {
    std::vector<Scute> scutes;
    for (const glm::vec2 spine :
         {glm::vec2(0.37F, 0.47F), {0.2F, 0.57F}, {0.0F, 0.605F}, {-0.2F, 0.57F}, {-0.37F, 0.47F}}) {
        scutes.push_back({{spine, 0.0F}, 0.06F});
    }
    for (const float way : {1.0F, -1.0F}) {
        scutes.push_back({{way * 0.098F, 0.43F, 0.29F}, 0.055F});
        scutes.push_back({{way * 0.28F, 0.43F, 0.21F}, 0.048F});
    }
    constexpr int border = 11;
    for (int i = 0; i < border; ++i) {
        const glm::vec2 way = unitCircle(pi * (static_cast<float>(i) + 0.5F) / border);
        const float level = 0.215F + (0.095F * glm::smoothstep(0.2F, 0.8F, std::abs(way.x)));
        scutes.push_back({{1.02F * shellRadii.x * way.x, level, 1.02F * shellRadii.y * way.y}, 0.024F});
    }
    return scutes;
}

/// Each scute is a stepped pyramid, a ring for each year, with pale rays from its summit as a star tortoise has.
HideSample shellAt(const HidePoint& point) {
    static const std::vector<Scute> scutes = layOutScutes();
    const glm::vec3 place(point.position.x, point.position.y, std::abs(point.position.z));
    const auto squaredWay = [place](glm::vec3 summit) { return glm::dot(place - summit, place - summit); };
    const Scute& own =
        *std::ranges::min_element(scutes, {}, [&](const Scute& scute) { return squaredWay(scute.summit); });
    float inset = own.summit.z > 0.0F ? place.z : 1.0F;
    for (const Scute& other : scutes) {
        if (&other != &own) {
            inset = std::min(inset, 0.5F * (squaredWay(other.summit) - squaredWay(own.summit)) /
                                        glm::distance(other.summit, own.summit));
        }
    }
    const glm::vec3 normal(point.normal.x, point.normal.y, std::abs(point.normal.z));
    glm::vec3 outward = place - own.summit;
    outward -= normal * glm::dot(outward, normal);
    const float up = inset / (inset + glm::length(outward) + 1e-6F); // From 0 at the seam to 1 at the summit.
    const float ring = std::sin(tau * (own.rise > 0.03F ? 8.0F : 4.0F) * std::min(up, 0.78F));
    const float seam = glm::smoothstep(0.0F, 0.007F, inset);
    const float height =
        (own.rise * glm::smoothstep(-0.08F, 1.02F, up)) + (0.0011F * ring) - (0.006F * (1.0F - seam)) - 0.004F;

    const glm::vec3 across =
        glm::normalize(glm::cross(glm::normalize(own.summit - glm::vec3(0, 0.15F, 0)), {0.02F, 0.3F, -1.0F}));
    const float angle = std::atan2(glm::dot(outward, across), glm::dot(outward, glm::cross(across, normal)));
    const float rays =
        glm::smoothstep(0.55F, 0.85F, std::cos((own.rise > 0.03F ? 9.0F : 5.0F) * angle) + (0.08F * ring));
    const glm::vec3 horn = glm::mix(glm::vec3(0.24F, 0.15F, 0.09F), glm::vec3(0.46F, 0.27F, 0.12F), up);
    glm::vec3 color = glm::mix(horn, glm::vec3(0.86F, 0.69F, 0.36F), rays * (0.55F + 0.45F * seam));
    color = glm::mix(color, glm::vec3(0.82F, 0.55F, 0.22F), glm::smoothstep(0.62F, 0.8F, up));
    return {{height, {.color = color * (0.94F + 0.06F * ring), .roughness = 0.42F}},
            glm::mix(0.55F, 1.0F, std::sqrt(up)) * glm::mix(0.4F, 1.0F, glm::smoothstep(-0.8F, 0.1F, normal.y))};
}

/// For cells about 1 wide that fill space: how far a point is from its cell's wall, and a number of the cell's own.
glm::vec2 scaleAt(glm::vec3 place) {
    // Points stray so little from the lattice that the eight around a place hold the two nearest.
    const glm::ivec3 first(glm::floor(place));
    glm::vec2 nearest(9.0F);
    std::uint32_t own = 0;
    for (int i = 0; i < 8; ++i) {
        const glm::ivec3 node = first + glm::ivec3(i % 2, i / 2 % 2, i / 4);
        const std::uint32_t bits = hashBits(node.x, node.y, static_cast<std::uint32_t>(node.z));
        const glm::vec3 stray(unitFloat(bits), unitFloat(bits << 10U), unitFloat(bits << 20U));
        const glm::vec3 away = glm::vec3(node) + 0.6F * (stray - 0.5F) - place;
        const float squared = glm::dot(away, away);
        own = squared < nearest.x ? bits : own;
        nearest = {std::min(nearest.x, squared), std::clamp(squared, nearest.x, nearest.y)};
    }
    return {std::sqrt(nearest.y) - std::sqrt(nearest.x), unitFloat(hashBits(own))};
}

void addFace(Carving& skin, glm::vec3 position) {
    const glm::vec3 place(position.x, position.y, std::abs(position.z));
    const float fromEye = glm::length((glm::vec2(place) - glm::vec2(0.79F, 0.478F)) * glm::vec2(0.85F, 1.0F));
    const float lids = glm::smoothstep(0.034F, 0.016F, fromEye);
    skin.height = glm::mix(skin.height, 0.011F, lids);
    if (const float eye = glm::smoothstep(0.0155F, 0.0125F, fromEye); eye > 0.0F) {
        skin.height += eye * ((0.008F * dome(fromEye, 0.016F)) - 0.004F);
        skin.finish = {glm::mix(skin.finish.color, glm::vec3(0.04F, 0.025F, 0.02F), eye), glm::mix(0.6F, 0.15F, eye)};
    }
    const float back = std::max(0.85F - place.x, 0.0F);
    const float overMouth = place.y - (0.433F - (0.22F * back) + (1.9F * back * back));
    const float beak = glm::smoothstep(0.725F, 0.76F, place.x);
    const float mouth = beak * glm::smoothstep(0.0045F, 0.001F, std::abs(overMouth));
    const float lip = beak * glm::smoothstep(0.017F, 0.008F, std::abs(overMouth));
    const float nostril =
        glm::smoothstep(0.006F, 0.003F, glm::distance(glm::vec2(place.y, place.z), {0.466F, 0.009F})) *
        glm::smoothstep(0.82F, 0.83F, place.x);
    const float hollow = std::max(mouth, nostril);
    skin.height = glm::mix(skin.height, overMouth > 0.0F ? 0.005F : 0.002F, lip) - (0.007F * hollow);
    skin.finish.color =
        glm::mix(skin.finish.color, glm::vec3(0.66F, 0.56F, 0.36F), 0.7F * lip) * (1.0F - 0.8F * hollow);
}

void addClaws(Carving& skin, glm::vec3 position) {
    const glm::vec2 place(position.x, position.z);
    const glm::vec2 foot =
        std::ranges::min(footprints, {}, [place](glm::vec2 one) { return glm::distance(one, place); });
    const float toes = (std::atan2((place.y - foot.y) * glm::sign(foot.y), place.x - foot.x) - 0.45F) / 0.52F;
    const float across = toes - (std::clamp(std::floor(toes), -2.0F, 1.0F) + 0.5F);
    const float claw = dome(glm::length(glm::vec2(across / 0.42F, (position.y - 0.022F) / 0.03F)), 1.0F);
    const float horn = glm::smoothstep(0.0F, 0.4F, claw);
    skin.height = glm::mix(skin.height, claw * (0.026F - (0.3F * position.y)), horn);
    skin.finish = {glm::mix(skin.finish.color, glm::vec3(0.8F, 0.72F, 0.55F), horn), glm::mix(0.6F, 0.35F, horn)};
}

/// Fine scales and folds on the neck, plates on the head, and studs on the legs.
HideSample skinAt(const HidePoint& point) {
    const float head = glm::smoothstep(0.3F, 0.7F, point.traits.y);
    const float leg = glm::smoothstep(0.15F, 0.6F, point.traits.z);
    const glm::mat3 askew({0.8F, 0.36F, -0.48F}, {0.0F, 0.8F, 0.6F}, {0.6F, -0.48F, 0.64F});
    const float size = leg > 0.5F ? 0.034F : glm::mix(0.014F, 0.023F, std::round(head));
    const glm::vec2 scale = scaleAt(askew * point.position / size);
    const float boundary = std::min(std::abs(2.0F * leg - 1.0F), std::abs(2.0F * head - 1.0F));
    const float raised = glm::smoothstep(0.0F, 0.3F, scale.x) * boundary;
    const float fold = std::abs(std::sin(95.0F * (point.position.x + 1.1F * point.position.y) + 3.0F * point.normal.y));
    const glm::vec3 tint = glm::mix(glm::vec3(0.58F, 0.5F, 0.33F), glm::vec3(0.84F, 0.68F, 0.38F),
                                    scale.y * (0.35F + 0.65F * std::max(head, leg)));
    Carving skin{(raised * (0.0014F + leg * (0.003F + 0.007F * scale.y * scale.x))) +
                     (0.006F * (std::sqrt(fold) - 0.7F) * (1.0F - head) * (1.0F - leg)),
                 {.color = tint * (0.55F + 0.45F * raised), .roughness = 0.6F}};
    if (head > 0.0F) {
        addFace(skin, point.position);
    } else if (leg > 0.5F && point.position.y < 0.06F) {
        addClaws(skin, point.position);
    }
    const float fromBody = glm::length(glm::vec2(point.position.x, point.position.z) / shellRadii);
    return {skin, glm::mix(0.2F, 1.0F, glm::smoothstep(0.8F, 1.45F, fromBody)) * (0.75F + 0.25F * raised)};
}

HideSample hideAt(const HidePoint& point) {
    const float shell = glm::smoothstep(0.55F, 0.85F, point.traits.x);
    HideSample sample = shell > 0.5F ? shellAt(point) : skinAt(point);
    // The two meet under the rim, where both are flat.
    sample.carving.height = (hideDatum * hideDepth) + (sample.carving.height * std::abs(2.0F * shell - 1.0F));
    return sample;
}

} // namespace

PatchSurface tortoise(const glm::mat4& placement) {
    return bakeFigure(tortoiseCage(), {.depth = hideDepth, .datum = hideDatum, .placement = placement}, hideAt);
}

} // namespace vitrine::displacement::garden
