#pragma once

#include <string>

namespace vitrine::gl {

/// The texts of a program that has these two stages alone.
struct StageTexts {
    std::string vertex;
    std::string fragment;
};

/// Hands the uniforms that the fragment shader reads to it as flat inputs, if the vertex shader has the line
/// `#pragma relay` and includes common/uniforms.glsl.
///
/// llvmpipe fetches a fragment shader's uniform once for every pixel, in some 25 instructions for eight, and a flat
/// input in one. Vertices pay for it, so the pragma suits few vertices over many pixels. Values do not change, and
/// every line keeps its number.
[[nodiscard]] StageTexts relayUniforms(StageTexts stages);

} // namespace vitrine::gl
