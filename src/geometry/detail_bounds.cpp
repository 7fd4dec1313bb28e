#include "geometry/detail_bounds.hpp"

#include "geometry/deformation.hpp"

#include <algorithm>
#include <bit>
#include <map>

namespace vitrine::geometry {
namespace {

/// A triangle that stands still, or one copy of a body over its whole clip.
struct Piece {
    Bounds box;
    double triangles = 1.0;
};

std::vector<Piece> piecesOfBodies(const Asset& asset) {
    std::size_t work = 0;
    std::vector<Piece> pieces;
    for (const Asset::Body& body : asset.bodies) {
        work += body.copyCount() + (body.poseAt ? body.model->mesh.vertices.size() : 0);
        pieces.resize(pieces.size() + body.copyCount(), {{}, static_cast<double>(body.model->mesh.triangleCount())});
    }
    const std::size_t moments = std::clamp<std::size_t>(4'000'000 / (work + 1), 2, 12);
    for (std::size_t moment = 0; moment < moments; ++moment) {
        const double time = asset.period() * static_cast<double>(moment) / static_cast<double>(moments);
        auto piece = pieces.begin();
        for (const Asset::Body& body : asset.bodies) {
            const Bounds posed = body.poseAt ? deformed(*body.model, body.poseAt(time)).bounds : body.model->bounds;
            const glm::mat4 placement = body.placementAt ? body.placementAt(time) : glm::mat4(1.0F);
            for (std::size_t copy = 0; copy < body.copyCount(); ++copy, ++piece) {
                piece->box.merge(
                    posed.transformed(body.copies ? placement * body.copies->placed[copy].transform : placement));
            }
        }
    }
    return pieces;
}

class Pieces {
public:
    explicit Pieces(const Asset& asset) : mesh_(asset.still->mesh), bodies_(piecesOfBodies(asset)) {}

    [[nodiscard]] std::size_t size() const { return mesh_.triangleCount() + bodies_.size(); }

    [[nodiscard]] Piece operator[](std::size_t index) const {
        if (index >= mesh_.triangleCount()) {
            return bodies_[index - mesh_.triangleCount()];
        }
        Piece piece;
        for (std::size_t corner = 3 * index; corner < (3 * index) + 3; ++corner) {
            piece.box.include(mesh_.vertices[mesh_.indices[corner]].position);
        }
        return piece;
    }

    [[nodiscard]] const std::vector<Piece>& bodies() const { return bodies_; }

private:
    const Mesh& mesh_;
    std::vector<Piece> bodies_;
};

bool isLevel(const Bounds& box) {
    return box.extent().y <= 1e-5F * std::max(box.extent().x, box.extent().z);
}

/// The level plane that has most area. However finely it is tiled, it is no detail.
class Ground {
public:
    Ground(const Pieces& pieces, const Bounds& all)
        : step_(std::max(1e-6F * all.diagonal(), 1e-30F)), base_(all.min.y) {
        std::map<float, double> areas;
        for (std::size_t index = 0; index < pieces.size(); ++index) {
            if (const Bounds box = pieces[index].box; isLevel(box)) {
                areas[storeyOf(box)] += static_cast<double>(box.extent().x) * box.extent().z;
            }
        }
        if (!areas.empty()) {
            storey_ = std::ranges::max_element(areas, {}, &std::pair<const float, double>::second)->first;
        }
    }

    [[nodiscard]] bool holds(const Bounds& box) const { return storey_ == storeyOf(box) && isLevel(box); }
    void forget() { storey_.reset(); }

private:
    [[nodiscard]] float storeyOf(const Bounds& box) const { return std::round((box.min.y - base_) / step_); }

    float step_;
    float base_;
    std::optional<float> storey_;
};

/// The median along each axis, by triangles. Nothing if all is ground.
std::optional<glm::vec3> middleOf(const Pieces& pieces, const Ground& ground) {
    constexpr std::size_t enough = 20'000;
    std::vector<Piece> sample;
    for (std::size_t index = 0, stride = 1; index < pieces.size(); index += stride) {
        if (Piece piece = pieces[index]; !ground.holds(piece.box)) {
            stride = 1 + (pieces.size() / enough);
            piece.triangles *= static_cast<double>(stride);
            sample.push_back(piece);
        } else {
            stride = 1;
        }
    }
    if (sample.empty()) {
        return std::nullopt;
    }
    double total = 0.0;
    std::ranges::for_each(sample, [&total](const Piece& piece) { total += piece.triangles; });
    glm::vec3 middle(0.0F);
    for (int axis = 0; axis < 3; ++axis) {
        std::ranges::sort(sample, {}, [axis](const Piece& piece) { return piece.box.center()[axis]; });
        double sum = 0.0;
        middle[axis] = std::ranges::find_if(sample, [&](const Piece& piece) {
                           return (sum += piece.triangles) >= 0.499 * total;
                       })->box.center()[axis];
    }
    return middle;
}

/// The pieces that reach about equally far from the middle.
struct Shell {
    Bounds box;
    float reach = 0.0F;
    double triangles = 0.0;
    double large = 0.0; ///< Those of pieces that are about as large as they are far.
};

std::vector<Shell> shellsAround(glm::vec3 middle, const Pieces& pieces, const Ground& ground, Bounds& groundBox) {
    constexpr unsigned droppedBits = 21; // Of a float, which leaves four shells for each doubling.
    std::vector<Shell> shells(std::size_t{1} << (32 - droppedBits));
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        const auto [box, triangles] = pieces[index];
        if (ground.holds(box)) {
            groundBox.merge(box);
            continue;
        }
        const float reach = box.farthestFrom(middle);
        Shell& shell = shells[std::bit_cast<std::uint32_t>(reach) >> droppedBits];
        shell.box.merge(box);
        shell.reach = std::max(shell.reach, reach);
        shell.triangles += triangles;
        shell.large += box.diagonal() > 0.1F * reach ? triangles : 0.0;
    }
    std::erase_if(shells, [](const Shell& shell) { return shell.triangles == 0.0; });
    return shells;
}

Shell sumOf(std::span<const Shell> shells) {
    Shell sum;
    for (const Shell& shell : shells) {
        sum.box.merge(shell.box);
        sum.triangles += shell.triangles;
        sum.large += shell.large;
    }
    return sum;
}

} // namespace

DetailBounds findDetail(const Asset& asset) {
    const Pieces pieces(asset);
    Bounds all = asset.still->bounds;
    std::ranges::for_each(pieces.bodies(), [&all](const Piece& piece) { all.merge(piece.box); });
    Ground ground(pieces, all);
    std::optional<glm::vec3> middle = middleOf(pieces, ground);
    if (!middle) {
        ground.forget();
        middle = middleOf(pieces, ground);
    }
    Bounds groundBox;
    const std::vector<Shell> shells = shellsAround(middle.value(), pieces, ground, groundBox);

    // Outliers lie beyond a gap: they reach three times as far as all that is nearer.
    for (std::size_t inner = 1; inner <= shells.size(); ++inner) {
        if (inner < shells.size() && shells[inner].reach < 3.0F * shells[inner - 1].reach) {
            continue;
        }
        const Shell core = sumOf(std::span(shells).first(inner));
        const Shell rest = sumOf(std::span(shells).subspan(inner));
        if (core.triangles < rest.triangles || core.box.diagonal() < 1e-9F) {
            continue;
        }
        Bounds grounded = core.box;
        if (!groundBox.empty()) {
            grounded.merge(groundBox);
        }
        const bool strays = rest.triangles <= std::max(0.01 * core.triangles, 2.0) && rest.large == 0.0;
        const bool backdrop = rest.triangles - rest.large <= std::max(0.1 * core.triangles, 2.0) &&
                              (rest.triangles < core.triangles || rest.large > 0.0);
        if (backdrop && all.diagonal() > 10.0F * core.box.diagonal()) {
            return {all, grounded.diagonal() > 10.0F * core.box.diagonal() ? core.box : grounded};
        }
        if (strays && all.diagonal() > 2.0F * grounded.diagonal()) {
            return {all, grounded};
        }
    }
    return {all, all};
}

} // namespace vitrine::geometry
