#include "techniques/particles/particle_system.hpp"

namespace vitrine::particles {

void ParticleSystem::declare(Buffers& buffers) {
    buffers.push_back({"opacity", "How much of the scene the particles hide"});
    buffers.push_back({"particles", "The particles' own light, over black", BufferKind::Light});
    buffers.push_back({"overdraw", "Particle fragments shaded in each texel that they are drawn to"});
    buffers.push_back({"reduced-depth", "One view-space depth of each block, at the reduced size", BufferKind::Scalar,
                       BufferExtent::Own});
    buffers.push_back({"shimmer", "How far hot air shifts the picture, in pixels", BufferKind::Vector});
    buffers.push_back({"sprites", "The generated atlas: slopes in red and green, relief in blue", BufferKind::Vector,
                       BufferExtent::Own});
}

void ParticleSystem::draw(Frame& frame, const Particles& particles, const gl::Texture& depth, const Lights& lights,
                          const std::optional<Bounds>& hotAir, const RenderSettings& settings) {
    SpriteSettings look = settings.sprites;
    look.smallestRadius *= static_cast<float>(settings.draw.texelWidth());
    sprites_.emplace(lighting_.light(frame, particles, sort_.sort(frame, particles), lights, look));
    shifts_ = hotAir && settings.shimmer > 0.0F
                  ? &shimmer_.apply(frame, particles, sprites_->atlas, depth, *hotAir, settings.shimmer)
                  : nullptr;
    blend(frame, particles, depth, settings, frame.target());
    frame.count("target-texels", static_cast<double>(frame.size().dividedBy(settings.draw.texelWidth()).area()));
}

void ParticleSystem::blend(Frame& frame, const Particles& particles, const gl::Texture& depth,
                           const RenderSettings& settings, const gl::Texture& target) {
    if (settings.draw.method == Method::Reference) {
        reference_.draw(frame, sprites_.value(), depth, particles.bounds, settings.referenceSteps, target);
    } else {
        renderer_.draw(frame, sprites_.value(), depth, settings.draw, target);
    }
}

void ParticleSystem::expose(Frame& frame, const Particles& particles, const gl::Texture& depth,
                            const RenderSettings& settings, std::string_view shown) {
    const auto wanted = [&](std::string_view name) { return name == shown || frame.wants(name); };
    frame.expose("sprites", sprites_.value().atlas);
    if (shifts_ != nullptr) {
        const float pixels = 1e-3F * settings.shimmer * frame.size().vec().y;
        frame.expose("shimmer", *shifts_, {-pixels, pixels});
    }
    if (wanted("opacity") || wanted("particles")) {
        alone_.ensure({.format = gl::Format::Rgba32F, .size = frame.size()});
        opacity_.ensure({.format = gl::Format::R32F, .size = frame.size()});
        std::ignore = frame.pass({"inspect/opacity", "Clears a target for the particles alone"},
                                 {.color = alone_, .clearColor = glm::vec4(0.0F)});
        blend(frame, particles, depth, settings, alone_);
        frame.pass({"inspect/opacity", "Takes the particles' opacity, for viewing"}, {.color = opacity_})
            .program(opacityProgram_)
            .textures({alone_})
            .drawFullscreen();
        frame.expose("particles", alone_);
        frame.expose("opacity", opacity_);
    }
    const bool integrated = settings.draw.method == Method::Reference;
    const ReducedDepth* reduced = integrated ? nullptr : renderer_.reducedDepth();
    if (reduced == nullptr && wanted("reduced-depth")) {
        reduced = &spareReduction_.reduce(frame, {"particles/reduce", "Reduces the depth buffer, for viewing"}, depth,
                                          {.keep = settings.draw.reduction});
    }
    if (reduced != nullptr) {
        frame.expose("reduced-depth", reduced->viewDepth, depthRange(frame.view(), particles.bounds));
    }
    if (wanted("overdraw")) {
        // The reference covers what the spheres do, once in each slab that they reach into.
        const DrawSettings counted = integrated ? DrawSettings{.method = Method::Spherical} : settings.draw;
        // Particles shrink as they grow in number, which leaves overdraw rising with its cube root.
        frame.expose("overdraw", renderer_.countFragments(frame, sprites_.value(), depth, counted),
                     {0.0F, std::round(9.0F * std::cbrt(static_cast<float>(particles.count)))});
    }
}

} // namespace vitrine::particles
