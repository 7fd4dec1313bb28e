#include "gpu/gpu_tracer.hpp"

#include "core/error.hpp"
#include "gl/driver.hpp"

namespace vitrine {

GpuTracer::GpuTracer(const geometry::FlatBvh& tree)
    : uniforms_{.corner = tree.corner,
                .toGrid = tree.toGrid,
                .insideLow = tree.inside.min,
                .firstInnerNode = tree.firstInnerNode,
                .insideHigh = tree.inside.max,
                .nodeCount = static_cast<int>(tree.nodes.size()),
                .clearance = clearanceIn(tree.sceneSize)},
      hasCutouts_(tree.hasCutouts) {
    const int texels = gl::driver().maxTexelBuffer;
    if (tree.faces.size() > static_cast<std::size_t>(texels / 4)) {
        throw InputError("this driver can trace rays against {} faces at most, and the model has {}; use a simpler one",
                         texels / 4, tree.faces.size());
    }
    nodes_.upload(tree.nodes);
    faces_.upload(tree.faces);
}

void GpuTracer::bind(const gl::Pass& pass) const {
    nodes_.bind(pass, 10);
    faces_.bind(pass, 11);
    pass.uniforms(uniforms_, gl::UniformSlot::LightGrid);
}

} // namespace vitrine
