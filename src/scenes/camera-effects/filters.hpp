#pragma once

#include "scenes/camera-effects/settings.hpp"
#include "techniques/camera/motion_blur.hpp"

namespace vitrine::optics {

/// The chosen motion blur and then the chosen depth of field, on one sharp rendering.
class Filters {
public:
    static void declare(Buffers& buffers);

    struct FilterInputs {
        const gl::Texture& color;
        const GBuffer& surfaces;
        const Drawables& drawables;
        Lens lens;
        std::function<Camera(double seconds)> cameraAt;
    };

    /// Fills the frame's target. The aperture or the exposure must be more than zero.
    void draw(Frame& frame, const FilterInputs& subject, const Settings& settings);

private:
    void streak(Frame& frame, const gl::Texture& target, const FilterInputs& subject, const Settings& settings);
    void defocus(Frame& frame, const gl::Texture& color, const FilterInputs& subject, const Settings& settings);

    gl::Texture streaked_;
    gl::Texture confusion_;
    DiscBlur disc_;
    Bokeh bokeh_;
    MatrixBlur matrixBlur_;
    MotionBlur streakBlur_;
    gl::Program confusionProgram_ = gl::Program::fullscreen("camera-effects/confusion.frag");
};

} // namespace vitrine::optics
