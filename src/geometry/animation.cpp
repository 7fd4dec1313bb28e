#include "geometry/animation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace vitrine::geometry {
namespace {

glm::dquat rotationOf(std::span<const double> xyzw) {
    return glm::normalize(glm::dquat(xyzw[3], xyzw[0], xyzw[1], xyzw[2])); // The identity, for one of no length.
}

void store(const glm::dquat& rotation, std::span<double> xyzw) {
    std::ranges::copy(std::array{rotation.x, rotation.y, rotation.z, rotation.w}, xyzw.begin());
}

void applyChannel(const graph::Channel& channel, double seconds, graph::Transform& transform) {
    std::array<double, 4> value{};
    const bool turns = channel.property == graph::Property::Rotation;
    sampleCurve(*channel.curve, channel.property, seconds, std::span(value).first(turns ? 4 : 3));
    if (turns) {
        transform.rotation = rotationOf(value);
    } else {
        (channel.property == graph::Property::Scale ? transform.scale : transform.translation) = {value[0], value[1],
                                                                                                  value[2]};
    }
}

} // namespace

glm::dmat4 matrixOf(const graph::Transform& transform) {
    const glm::dmat3 axes = glm::mat3_cast(transform.rotation);
    return {glm::dvec4(axes[0] * transform.scale.x, 0.0), glm::dvec4(axes[1] * transform.scale.y, 0.0),
            glm::dvec4(axes[2] * transform.scale.z, 0.0), glm::dvec4(transform.translation, 1.0)};
}

void sampleCurve(const graph::Curve& curve, graph::Property property, double seconds, std::span<double> value) {
    const std::vector<float>& times = curve.times;
    // As a float, so that a key at 0.1 is reached at 0.1, to whichever side its own time was rounded.
    const auto next =
        static_cast<std::size_t>(std::ranges::upper_bound(times, static_cast<float>(seconds)) - times.begin());
    const std::size_t from = next == 0 ? 0 : next - 1;
    const std::size_t to = std::min(next, times.size() - 1);
    const double interval = static_cast<double>(times[to]) - times[from];
    const double t = from == to || curve.interpolation == graph::Interpolation::Step
                         ? 0.0
                         : std::clamp((seconds - times[from]) / interval, 0.0, 1.0);
    const auto run = [&](std::size_t index) {
        return std::span(curve.values).subspan(index * value.size(), value.size());
    };
    const bool turns = property == graph::Property::Rotation;

    if (curve.interpolation == graph::Interpolation::CubicSpline) {
        for (std::size_t i = 0; i < value.size(); ++i) {
            const double slopes = ((1.0 - t) * run((3 * from) + 2)[i]) - (t * run(3 * to)[i]);
            value[i] = glm::mix<double>(run((3 * from) + 1)[i], run((3 * to) + 1)[i], t * t * (3.0 - (2.0 * t))) +
                       (interval * t * (1.0 - t) * slopes);
        }
        if (turns) {
            store(rotationOf(value), value);
        }
    } else if (turns) {
        const auto key = [&](std::size_t index) {
            std::ranges::copy(run(index), value.begin());
            return rotationOf(value);
        };
        const glm::dquat start = key(from);
        store(glm::normalize(glm::slerp(start, key(to), t)), value);
    } else {
        for (std::size_t i = 0; i < value.size(); ++i) {
            value[i] = glm::mix<double>(run(from)[i], run(to)[i], t);
        }
    }
}

Animator::Animator(std::span<const graph::Node> nodes, graph::Clip clip, const glm::dmat4& root)
    : clip_(std::move(clip)), moverOf_(nodes.size()), morphCurves_(nodes.size()) {
    std::vector<std::vector<graph::Channel>> channels(nodes.size());
    for (const graph::Channel& channel : clip_.channels) {
        if (channel.property == graph::Property::MorphWeights) {
            morphCurves_[channel.node] = channel.curve;
        } else {
            channels[channel.node].push_back(channel);
        }
    }
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const graph::Node& node = nodes[index];
        const glm::dmat4 above = node.parent ? atRest_[*node.parent] : root;
        atRest_.push_back(above * node.matrix.value_or(matrixOf(node.transform)));
        const std::optional<std::size_t> carrier = node.parent ? moverOf_[*node.parent] : std::nullopt;
        if (carrier || !channels[index].empty()) {
            moverOf_[index] = movers_.size();
            movers_.push_back(
                {carrier, carrier ? glm::dmat4(1.0) : above, node.transform, node.matrix, std::move(channels[index])});
        }
    }
}

double Animator::withinClip(double seconds) const {
    return clip_.seconds > 0.0 && seconds > 0.0 ? std::fmod(seconds, clip_.seconds) : 0.0;
}

Animator::Places Animator::moversAt(double seconds) const {
    constexpr std::size_t timesKept = 6;
    const double time = withinClip(seconds);
    const std::scoped_lock lock(mutex_);
    if (const auto known = std::ranges::find(recent_, time, &std::pair<double, Places>::first);
        known != recent_.end()) {
        return known->second;
    }
    std::vector<glm::dmat4> places;
    places.reserve(movers_.size());
    for (const Mover& mover : movers_) {
        graph::Transform transform = mover.transform;
        for (const graph::Channel& channel : mover.channels) {
            applyChannel(channel, time, transform);
        }
        places.push_back((mover.parent ? places[*mover.parent] : mover.base) *
                         mover.matrix.value_or(matrixOf(transform)));
    }
    recent_.emplace_front(time, std::make_shared<const std::vector<glm::dmat4>>(std::move(places)));
    recent_.resize(std::min(recent_.size(), timesKept));
    return recent_.front().second;
}

glm::dmat4 Animator::toWorld(std::uint32_t node, double seconds) const {
    return moves(node) ? (*moversAt(seconds))[*moverOf_[node]] : atRest_[node];
}

std::vector<glm::mat4> Animator::jointsOf(const graph::Skin& skin, double seconds) const {
    const Places places = moversAt(seconds);
    std::vector<glm::mat4> joints;
    joints.reserve(skin.joints.size());
    for (const std::uint32_t node : skin.joints) {
        joints.emplace_back((moves(node) ? (*places)[*moverOf_[node]] : atRest_[node]) *
                            glm::dmat4(skin.inverseBinds[joints.size()]));
    }
    return joints;
}

std::vector<float> Animator::morphWeights(std::uint32_t node, std::vector<float> atRest, double seconds) const {
    if (morphs(node)) {
        std::vector<double> weights(atRest.size());
        sampleCurve(*morphCurves_[node], graph::Property::MorphWeights, withinClip(seconds), weights);
        std::ranges::transform(weights, atRest.begin(), [](double weight) { return static_cast<float>(weight); });
    }
    return atRest;
}

std::vector<double> Animator::surveyTimes() const {
    constexpr std::size_t posesInAll = 8'000'000; // Of one node each.
    const std::size_t most = std::clamp<std::size_t>(posesInAll / (movers_.size() + 1), 16, 2048);
    std::set<double> times{0.0};
    for (const graph::Channel& channel : clip_.channels) {
        if (times.size() <= most) {
            times.insert(channel.curve->times.begin(), channel.curve->times.end());
        }
    }
    const bool keysFit = times.size() <= most;
    if (!keysFit) {
        times.clear();
    }
    const std::size_t spread = keysFit ? std::min<std::size_t>(most, 64) : most;
    for (std::size_t step = 0; step <= spread; ++step) {
        times.insert(clip_.seconds * static_cast<double>(step) / static_cast<double>(spread));
    }
    std::vector<double> ordered(times.lower_bound(0.0), times.upper_bound(clip_.seconds));
    ordered.back() = std::nextafter(clip_.seconds, 0.0); // The end itself is the start again.
    return ordered;
}

} // namespace vitrine::geometry
