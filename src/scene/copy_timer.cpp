#include "scene/copy_timer.hpp"

#include "core/image.hpp"
#include "core/sampling.hpp"
#include "gl/driver.hpp"

namespace vitrine {

double CopyTimer::measureMilliseconds(Size size) {
    target_.ensure({.format = gl::Format::Rgba16F, .size = size});
    if (source_.ensure({.format = gl::Format::R32F, .size = size})) {
        // Noise, because a GPU compresses a plain image and then moves far fewer bytes.
        FloatImage noise(size, 1);
        std::ranges::generate(noise.values(), [random = Random(1)]() mutable { return random.unit(); });
        source_.upload(noise);
    }
    // On a GPU one copy takes microseconds, which is near the noise of its timestamps.
    const int copies = gl::driver().software ? 1 : 32;
    // The first after a scene's frame finds caches cold and threads asleep, and would make everything look cheap.
    draw(1);
    draw(copies);
    return recorder_.latestTiming().milliseconds / copies;
}

void CopyTimer::draw(int copies) {
    recorder_.beginFrame();
    {
        const gl::Pass pass(recorder_, "unit/copy", {.color = target_});
        pass.program(program_).textures({source_});
        for (int copy = 0; copy < copies; ++copy) {
            if (copy > 0) {
                glTextureBarrier(); // Or a tiling GPU would keep only the last.
            }
            pass.drawFullscreen(gl::Loops(0));
        }
    }
    glFinish();
}

} // namespace vitrine
