#include "content/city/site.hpp"
#include "content/town/plan.hpp"

#include <array>

namespace vitrine::culling::streets {
namespace {

int below(int count, Random& random) {
    return static_cast<int>(random.unit() * static_cast<float>(count));
}

glm::vec3 oneOf(std::initializer_list<glm::vec3> tints, Random& random) {
    return std::data(tints)[below(static_cast<int>(tints.size()), random)];
}

glm::vec3 shutterPaint(Random& random) {
    return oneOf({{0.07F, 0.27F, 0.29F},
                  {0.1F, 0.24F, 0.5F},
                  {0.12F, 0.28F, 0.12F},
                  {0.28F, 0.13F, 0.06F},
                  {0.3F, 0.5F, 0.55F},
                  {0.45F, 0.07F, 0.05F}},
                 random);
}

glm::vec3 petals(Random& random) {
    return oneOf({{0.9F, 0.05F, 0.05F}, {0.95F, 0.12F, 0.4F}, {0.95F, 0.9F, 0.85F}, {0.6F, 0.1F, 0.6F}}, random);
}

glm::vec3 dye(Random& random) {
    return oneOf({{0.7F, 0.05F, 0.04F}, {0.04F, 0.2F, 0.5F}, {0.05F, 0.3F, 0.18F}, {0.9F, 0.45F, 0.04F}}, random);
}

struct Facade {
    int bays = 3;
    int storeys = 3;
    glm::vec3 shutters{1.0F};
    float flowers = 0.0F; ///< The chance for each window.

    [[nodiscard]] Plot opening(const Plot& wall, int bay, int level) const {
        return wall.at({bayWidth * (static_cast<float>(bay) - (0.5F * static_cast<float>(bays - 1))),
                        town::storey * static_cast<float>(level), standOff});
    }
};

void hangWindow(const Plot& opening, const Facade& facade, Random& random) {
    const Plot sill = opening.at({0.0F, 1.2F, 0.0F});
    sill.put(Piece::Window, facade.shutters, below(2, random));
    if (random.unit() < facade.flowers) {
        sill.put(Piece::WindowBox);
        sill.put(Piece::Flowers, petals(random));
    }
}

void hangDoor(const Plot& opening, bool shop, Random& random) {
    const Plot step = opening.at({0.0F, standOff, 0.0F});
    step.put(Piece::Door, glm::vec3(1.0F), below(2, random));
    if (shop) {
        step.put(Piece::Awning, dye(random));
    } else if (random.unit() < 0.4F) {
        step.at({1.3F, 2.9F, 0.0F}).put(Piece::WallLantern);
    }
    const float lot = random.unit();
    if (lot < 0.5F) {
        step.at({-1.3F, 0.0F, 0.55F}).turned(700.0F * lot).put(Piece::FlowerPot, petals(random));
    } else if (lot < 0.6F) {
        step.at({-1.3F, 0.0F, 0.5F}).put(Piece::Jar);
    } else if (lot < 0.72F) {
        step.at({-1.55F, 0.0F, 0.0F}).put(Piece::Climber, petals(random));
    }
}

void hangBalcony(const Plot& opening, Random& random) {
    const Plot floor = opening.at({0.0F, 0.55F, 0.0F});
    floor.put(Piece::Balcony);
    floor.at({0.0F, standOff, 0.0F}).scaled(0.88F).put(Piece::Door, glm::vec3(1.0F), below(2, random));
    floor.at({random.between(-0.4F, 0.4F), 0.85F, 0.55F}).put(Piece::Flowers, petals(random));
}

void dressFront(const Plot& wall, const Facade& facade, bool shop, Random& random) {
    const int doorBay = below(facade.bays, random);
    const int balconyBay = below(facade.bays + 2, random);
    for (int level = 0; level < facade.storeys; ++level) {
        for (int bay = 0; bay < facade.bays; ++bay) {
            const Plot opening = facade.opening(wall, bay, level);
            if (level == 0 && bay == doorBay) {
                hangDoor(opening, shop, random);
            } else if (level > 0 && level < 3 && bay == balconyBay) {
                hangBalcony(opening, random);
            } else {
                hangWindow(opening, facade, random);
            }
        }
        facade.opening(wall, 0, level).at({0.15F - (0.5F * bayWidth), 0.3F, 0.0F}).put(Piece::Drainpipe);
    }
}

template <class Hang>
void forEachOpening(const Plot& wall, const Facade& facade, const Hang& hang) {
    for (int opening = 0; opening < facade.bays * facade.storeys; ++opening) {
        hang(facade.opening(wall, opening % facade.bays, opening / facade.bays));
    }
}

/// `front` is the middle of the foot of its front wall.
void raiseHouse(const Plot& front, int bays, bool onCorner, bool shop, Random& random) {
    const int storeys = fewestStoreys + static_cast<int>(random.between(0.3F, 2.3F));
    const Facade facade{bays, storeys, shutterPaint(random), 0.7F * random.unit()};
    // Deeper than on the hill, where they are seen through haze.
    const glm::vec3 wash = glm::pow(town::limewash(random), glm::vec3(1.35F));
    front.put(Piece::Walls, wash, ((bays - fewestBays) * sizes) + storeys - fewestStoreys);
    const Plot eaves = front.at({0.0F, eavesLevel(storeys), 0.0F});
    const float fading = random.between(0.65F, 1.0F);
    eaves.put(Piece::Roof, fading * glm::vec3(1.0F, random.between(0.78F, 1.0F), 0.9F), bays - fewestBays);
    eaves.at({random.between(-2.0F, 2.0F), (2.0F * roofPitch) + 0.05F + standOff, -2.0F}).put(Piece::Chimney, wash);

    dressFront(front, facade, shop, random);
    forEachOpening(front.at({0.0F, 1.2F, -houseDepth}).turned(180.0F), facade,
                   [](const Plot& opening) { opening.put(Piece::BackWindow); });
    if (onCorner) {
        const Facade side{3, storeys, facade.shutters, facade.flowers};
        forEachOpening(front.at({-0.5F * bayWidth * static_cast<float>(bays), 0.0F, -0.5F * houseDepth}).turned(-90.0F),
                       side, [&](const Plot& opening) { hangWindow(opening, side, random); });
    }
}

void layTable(const Plot& place, glm::vec3 cloth, Random& random) {
    place.put(Piece::Table);
    place.turned(45.0F * random.unit()).put(Piece::Parasol, cloth);
    const float first = 120.0F * random.unit();
    for (const float degrees : {0.0F, 120.0F, 240.0F}) {
        place.turned(first + degrees).at({0.0F, 0.0F, -0.75F}).put(Piece::Chair, {0.3F, 0.15F, 0.07F});
    }
}

} // namespace

void buildRow(const Plot& start, const Row& row, Random& random) {
    const int bays = std::max(static_cast<int>(std::lround(row.length / bayWidth)), fewestBays);
    const Plot fitted = start.scaled(row.length / (bayWidth * static_cast<float>(bays)));
    for (int done = 0, house = 0; done < bays; ++house) {
        const int left = bays - done;
        const int width =
            left < fewestBays + sizes ? left : std::min(fewestBays + below(sizes, random), left - fewestBays);
        const float setBack = random.between(0.0F, 0.12F) + (house % 2 == 0 ? 0.0F : 0.25F);
        const float middle = bayWidth * (static_cast<float>(done) + (0.5F * static_cast<float>(width)));
        const bool shop = random.unit() < (row.onAvenue ? 0.5F : 0.1F);
        raiseHouse(fitted.at({middle, 0.0F, -setBack}), width, house == 0, shop, random);
        done += width;
    }
}

void furnishAvenue(const Plot& start, float length, Random& random) {
    const int places = static_cast<int>(length / 5.5F);
    const int first = below(2, random);
    const glm::vec3 cloth = dye(random);
    for (int i = 0; i < places; ++i) {
        const Plot place =
            start.at({length * (static_cast<float>(i) + 0.5F) / static_cast<float>(places), standOff, 2.9F});
        const float lot = random.unit();
        if ((i + first) % 3 == 0) {
            place.turned(-90.0F).put(Piece::Lamp);
        } else if (lot < 0.14F) {
            place.at({0.0F, 0.0F, -0.1F}).turned(2000.0F * lot).scaled(0.75F).put(Piece::PlaneTree);
        } else if (lot < 0.6F) {
            layTable(place, cloth, random);
        } else {
            place.at({1.6F, 0.0F, 0.0F}).turned(2000.0F * lot).put(Piece::OrangeTree);
            place.at({-0.4F, 0.0F, 0.0F}).put(Piece::Bench);
        }
    }
}

} // namespace vitrine::culling::streets
