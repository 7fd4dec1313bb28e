#include "content/fairground/plan.hpp"

namespace vitrine::fairground {
namespace {

constexpr float tableRadius = 0.52F;
constexpr glm::vec3 china(0.88F, 0.87F, 0.82F);

void buildTable(const Sculptor& top) {
    // The cloth lies flat to the edge and then falls in folds. Its weave is laid out from above.
    constexpr int sides = 40;
    const auto hemAt = [](int corner, float drop) {
        const float angle = tau * static_cast<float>(corner) / sides;
        const glm::vec2 plan = unitCircle(-angle) * (tableRadius + drop * (0.2F + 0.14F * std::sin(10.0F * angle)));
        return glm::vec3(plan.x, -drop, plan.y);
    };
    for (int side = 0; side < sides; ++side) {
        top.face(finishes().gingham, {glm::vec3(0.0F), hemAt(side, 0.0F), hemAt(side + 1, 0.0F)});
        top.face(finishes().gingham,
                 {hemAt(side, 0.0F), hemAt(side, 0.22F), hemAt(side + 1, 0.22F), hemAt(side + 1, 0.0F)});
    }
    top.lathe({palette().glaze, iron}, {{0.28F, -tableTop.y}, {0.04F, 0.08F - tableTop.y}, {0.03F, -0.02F}},
              {.segments = 8});
}

/// Cuts every corner off a profile (Chaikin 1974), for what is seen from close by.
std::vector<glm::vec2> rounded(std::initializer_list<glm::vec2> profile) {
    const std::span corners(profile);
    std::vector<glm::vec2> points{corners.front()};
    for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
        points.push_back(glm::mix(corners[i], corners[i - 1], 0.25F));
        points.push_back(glm::mix(corners[i], corners[i + 1], 0.25F));
    }
    points.push_back(corners.back());
    return points;
}

void buildHandle(const Sculptor& side, const Paint& paint, float radius, float thickness) {
    side.tube(paint, 12, glm::vec2(thickness),
              [&](float t) { return glm::vec3(radius * unitCircle(1.2F * pi * (t - 0.5F)), 0.0F); });
}

void buildTeapot(const Sculptor& foot) {
    const Paint enamel(palette().glaze, {0.02F, 0.22F, 0.3F});
    foot.lathe(enamel,
               rounded({{0.05F, 0.0F},
                        {0.074F, 0.014F},
                        {0.091F, 0.04F},
                        {0.096F, 0.068F},
                        {0.09F, 0.096F},
                        {0.072F, 0.122F},
                        {0.048F, 0.136F}}),
               {.segments = 24});
    foot.lathe(finishes().brass,
               {{0.052F, 0.133F}, {0.05F, 0.142F}, {0.03F, 0.153F}, {0.008F, 0.159F}, {0.006F, 0.168F}},
               {.segments = 16});
    buildBall(foot.at(0.177F * upward).scaled(0.013F), enamel, 10);
    buildHandle(foot.at({0.096F, 0.074F, 0.0F}), finishes().brass, 0.046F, 0.007F);
    foot.tube(
        enamel, 7, {0.023F, 0.009F},
        [](float t) {
            return glm::vec3(-0.075F - (0.095F * t) - (0.009F * std::sin(tau * t)),
                             0.045F + (0.09F * t * t * (2.0F - t)), 0.0F);
        },
        8);
}

void buildCup(const Sculptor& foot) {
    const Paint glaze(palette().glaze, china);
    foot.lathe(glaze, {{0.03F, 0.0F}, {0.072F, 0.012F}, {0.07F, 0.014F}, {0.0F, 0.005F}}, {.segments = 20});
    foot.lathe(glaze, rounded({{0.018F, 0.006F}, {0.035F, 0.02F}, {0.044F, 0.04F}, {0.046F, 0.06F}}), {.segments = 18});
    foot.lathe(finishes().brass, {{0.046F, 0.06F}, {0.0455F, 0.064F}, {0.043F, 0.062F}}, {.segments = 18});
    foot.lathe(glaze, {{0.043F, 0.062F}, {0.042F, 0.05F}}, {.segments = 18});
    foot.lathe({palette().glaze, {0.2F, 0.05F, 0.01F}}, {{0.043F, 0.052F}, {0.0F, 0.052F}}, {.segments = 18});
    buildHandle(foot.at({0.045F, 0.039F, 0.0F}), glaze, 0.017F, 0.003F);
}

/// Daisies, and the stick of the pinwheel.
void buildPosy(const Sculptor& foot, Random& random) {
    foot.lathe(
        {palette().glaze, china},
        rounded({{0.028F, 0.0F}, {0.044F, 0.025F}, {0.045F, 0.06F}, {0.024F, 0.11F}, {0.02F, 0.135F}, {0.027F, 0.15F}}),
        {.segments = 18});
    constexpr int flowers = 7;
    for (int flower = 0; flower < flowers; ++flower) {
        const glm::vec2 lean = unitCircle(2.4F * static_cast<float>(flower)) * random.between(0.04F, 0.1F);
        const glm::vec3 tip(lean.x, random.between(0.2F, 0.31F), lean.y);
        foot.tube(
            {palette().diffuse, {0.08F, 0.22F, 0.03F}}, 3, glm::vec2(0.0016F),
            [&](float t) { return glm::vec3(tip.x * t * t, glm::mix(0.12F, tip.y, t), tip.z * t * t); }, 3);
        const Sculptor head =
            foot.at(tip).turned(random.between(-75.0F, 20.0F)).turned(random.between(40.0F, 75.0F), sideways);
        buildBall(head.scaled(0.008F), {palette().diffuse, flower % 3 == 0 ? 0.3F * scarlet : saffron}, 8);
        for (int petal = 0; petal < 12; ++petal) {
            head.turned(30.0F * static_cast<float>(petal))
                .face({finishes().canvas, flower % 3 == 0 ? saffron : china}, {{0.0F, 0.0F, 0.004F},
                                                                               {-0.0055F, 0.005F, 0.025F},
                                                                               {0.0F, 0.004F, 0.033F},
                                                                               {0.0055F, 0.005F, 0.025F}});
        }
    }
}

void buildFruitDish(const Sculptor& foot) {
    foot.lathe(finishes().brass, {{0.04F, 0.0F}, {0.085F, 0.012F}, {0.1F, 0.03F}, {0.08F, 0.016F}, {0.0F, 0.008F}},
               {.segments = 20});
    for (const glm::vec3 place : {glm::vec3(-0.04F, 0.045F, 0.015F), glm::vec3(0.03F, 0.045F, 0.03F),
                                  glm::vec3(0.01F, 0.045F, -0.04F), glm::vec3(0.0F, 0.098F, 0.002F)}) {
        buildBall(foot.at(place).scaled(0.035F), {palette().glaze, {0.9F, 0.27F, 0.01F}}, 14);
    }
}

} // namespace

void buildCafe(Workshop& shop) {
    const Sculptor top = shop.sculptor.at(tableTop);
    Random random(47);
    buildTable(top);
    buildTeapot(top.at({-0.04F, 0.0F, -0.02F}).turned(160.0F));
    buildCup(top.at({0.02F, 0.0F, 0.2F}).turned(-50.0F));
    buildCup(top.at({-0.35F, 0.0F, 0.33F}).turned(170.0F));
    buildPosy(top.at({-0.25F, 0.0F, -0.14F}), random);
    buildFruitDish(top.at({0.26F, 0.0F, -0.16F}));

    const glm::vec3 holder = (pinwheelHub - tableTop) * glm::vec3(1.0F, 0.0F, 1.0F) + glm::vec3(0.012F, 0.0F, -0.022F);
    top.at(holder).lathe({palette().glaze, saffron},
                         rounded({{0.028F, 0.0F}, {0.032F, 0.01F}, {0.032F, 0.07F}, {0.012F, 0.11F}, {0.013F, 0.14F}}),
                         {.segments = 16});
    buildRod(top, {palette().diffuse, cream}, holder, holder + upward * (pinwheelHub.y - tableTop.y),
             glm::vec2(0.003F));
}

void buildPinwheel(Workshop& shop) {
    constexpr int vanes = 4;
    for (int vane = 0; vane < vanes; ++vane) {
        const Sculptor arm = shop.sculptor.turned((360.0F / vanes) * static_cast<float>(vane), forward).scaled(0.05F);
        const glm::vec3 dye =
            vane == 3 ? glm::vec3(0.05F, 0.25F, 0.75F) : 1.05F * liveries.at(static_cast<std::size_t>(vane));
        arm.face({finishes().canvas, cream}, {glm::vec3(0.0F), {1.0F, 0.0F, 0.0F}, {1.0F, 1.0F, 0.0F}});
        arm.face({finishes().canvas, dye}, {{0.0F, 0.0F, 0.15F}, {1.0F, 1.0F, 0.05F}, {0.0F, 2.0F, 0.0F}});
    }
    buildBall(shop.sculptor.at(0.008F * forward).scaled(0.007F), finishes().brass, 8);
}

} // namespace vitrine::fairground
