#include "techniques/camera/disc_blur.hpp"

namespace vitrine::optics {

void DiscBlur::draw(Frame& frame, const gl::Texture& target, const Defocus& defocus, DiscTaps kind,
                    const DiscBlurSettings& settings) const {
    constexpr int evenTaps = 13;
    const int count = kind == DiscTaps::Even ? evenTaps : settings.gaussianTaps;
    const auto pass =
        frame.pass({"lens/blur", "Averages taps over each pixel's own circle of confusion"}, {.color = target});
    bindLens(pass, frame.view(), defocus, count);
    pass.program(program_, {{"REJECT", settings.rejectSharpTaps}, {"GAUSSIAN", kind == DiscTaps::Gaussian}})
        .textures({defocus.color, defocus.depth})
        .drawFullscreen();
    frame.count("lens-taps", count);
}

} // namespace vitrine::optics
