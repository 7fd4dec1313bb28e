#include "techniques/culling/visibility/hi_z.hpp"

#include "shaders/culling/hi_z_uniforms.glsl"

namespace vitrine::culling {
namespace {

// A work group of either shader: it tests these many clusters, or the objects of one.
constexpr std::uint32_t groupSize = 32;

struct Cluster {
    glm::vec3 center;
    std::uint32_t first;
    glm::vec3 reach;
    std::uint32_t count;
};

void copyAll(const gl::Buffer& from, const gl::Buffer& to) {
    glCopyNamedBufferSubData(from.name(), to.name(), 0, 0, static_cast<GLsizeiptr>(from.size()));
}

} // namespace

HiZ::HiZ(const GpuObjects& gpu, const DrawList& selected) : gpu_(gpu), selected_(selected) {
    const ObjectTable& table = gpu.table();
    std::vector<Cluster> clusters;
    for (const std::uint32_t leaf : geometry::leavesOf(table.nodes, groupSize)) {
        const geometry::BvhNode& node = table.nodes[leaf];
        clusters.push_back({node.bounds.center(), node.first, 0.5F * node.bounds.extent(), node.count});
    }
    clusterCount_ = static_cast<std::uint32_t>(clusters.size());
    clusters_ = bufferOf(clusters);
    survivors_ = gl::Buffer(sizeof(glm::uvec4) + (clusters.size() * sizeof(std::uint32_t)));
    stamps_ = bufferOf(std::vector<std::uint32_t>(clusters.size() + (2 * table.objects.size())));

    // Each shape has room for every copy of its prototype, which its two phases share.
    std::size_t instances = 0;
    for (std::size_t i = 0; i < table.copies.size(); ++i) {
        const Prototype& prototype = gpu.catalogue().prototypes[i];
        for (std::uint32_t level = 0; level < prototype.levels; ++level) {
            const gl::DrawCommand command = gpu.commandFor(prototype.firstShape + level, instances, 0);
            instances += command.indexCount > 0 ? table.copies[i] : 0;
            lastReport_.push_back(command);
        }
    }
    const std::vector<gl::DrawCommand> onePhase = lastReport_;
    lastReport_.insert(lastReport_.end(), onePhase.begin(), onePhase.end());
    emptyCommands_ = bufferOf(lastReport_);
    commands_ = gl::Buffer(emptyCommands_.size(), 0);
    report_ = gl::Buffer(emptyCommands_.size(), GL_CLIENT_STORAGE_BIT | GL_MAP_READ_BIT);
    instances_ = gl::Buffer(instances * sizeof(Object), 0);
}

void HiZ::select(const gl::Pass& pass, Phase phase) const {
    glsl::CullingHiZUniforms uniforms{.eye = viewpoint_.eye,
                                      .errorSlope = viewpoint_.errorSlope,
                                      .occluderSize = settings_.occluderSize,
                                      .stamp = stamp_,
                                      .clusterCount = clusterCount_,
                                      .shapeCount = static_cast<std::uint32_t>(gpu_.catalogue().shapes.size())};
    std::copy_n(viewpoint_.frustum.planes.begin(), viewpoint_.frustum.planes.size(), std::begin(uniforms.planes));
    std::copy_n(lastFrustum_.planes.begin(), lastFrustum_.planes.size(), std::begin(uniforms.lastPlanes));
    const glm::uvec4 noGroups(0, 1, 1, 0);
    glNamedBufferSubData(survivors_.name(), 0, sizeof(noGroups), &noGroups);

    pass.uniforms(uniforms)
        .storage({gpu_.objects(), gpu_.prototypes(), selected_.buffer(), clusters_, survivors_, stamps_, commands_,
                  instances_})
        .program(clusterProgram_, {{"LATE", phase}})
        .dispatch({(clusterCount_ + groupSize - 1) / groupSize, 1, 1});
    gl::dispatchIndirect(pass.program(objectProgram_, {{"LATE", phase}}), survivors_);
}

void HiZ::selectEarly(Frame& frame, const Viewpoint& viewpoint, const HiZSettings& settings) {
    lastFrustum_ = std::exchange(viewpoint_, viewpoint).frustum;
    settings_ = settings;
    ++stamp_;
    if (frame.index() == 0) {
        ++stamp_; // No object has the stamp of the frame before.
        lastFrustum_.planes.fill({0.0F, 0.0F, 0.0F, -1.0F});
    }
    const auto pass =
        frame.pass({"cull/early", "Selects what was visible in the last frame, and writes its draw commands"});
    copyAll(emptyCommands_, commands_);
    selected_.assign({});
    select(pass, Phase::Early);
}

void HiZ::selectLate(Frame& frame, const gl::Texture& pyramid) {
    select(frame.pass({"cull/late", "Tests every object against the depth pyramid, and selects what was missed"})
               .textures({pyramid}),
           Phase::Late);
}

void HiZ::draw(const gl::Pass& pass, ObjectRenderer& painter, Phase phase) const {
    const std::vector<Shape>& shapes = gpu_.catalogue().shapes;
    gpu_.bindMeshes(pass, instances_);
    for (std::size_t first = 0, end = 0; first < shapes.size(); first = end) {
        while (end < shapes.size() && shapes[end].style == shapes[first].style) {
            ++end;
        }
        painter.drawStyle(pass, shapes[first].style, Source::Instance, [&] {
            gl::multiDraw(pass, commands_, first + (phase == Phase::Late ? shapes.size() : 0), end - first);
        });
        ++painter.work().draws;
    }
}

void HiZ::count(const Frame& frame, Work& work) {
    const auto read = [this](const gl::Buffer& buffer) {
        glGetNamedBufferSubData(buffer.name(), 0, static_cast<GLsizeiptr>(buffer.size()), lastReport_.data());
        reported_ = {};
    };
    if (frame.exact()) {
        read(commands_);
    } else if (reported_.reached()) {
        read(report_);
    }
    if (!frame.exact() && !reported_.pending()) {
        copyAll(commands_, report_);
        reported_.place();
    }
    for (std::size_t i = 0; i < lastReport_.size(); ++i) {
        const gl::DrawCommand& command = lastReport_[i];
        work.objects += command.instanceCount;
        work.triangles += std::uint64_t{command.instanceCount} * (command.indexCount / 3);
        work.lateObjects += 2 * i >= lastReport_.size() ? command.instanceCount : 0;
    }
}

} // namespace vitrine::culling
