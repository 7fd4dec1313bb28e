#include "techniques/isosurface/label_colors.hpp"

#include <algorithm>

namespace vitrine::iso {

LabelColors::LabelColors(const Volume& labelled) {
    std::vector<std::uint16_t> indices(labelled.lattice.count());
    const auto indexOf = [&labelled](double sample) {
        const Label* label = labelled.labelOf(labelled.valueOf(sample));
        return static_cast<std::uint16_t>(label != nullptr ? label - labelled.labels.data() : 0);
    };
    std::visit([&](const auto& samples) { std::ranges::transform(samples, indices.begin(), indexOf); },
               labelled.samples);
    const glm::ivec3 size = labelled.lattice.size;
    indices_.ensure({.format = gl::Format::R16, .size = {size.x, size.y}, .slices = size.z});
    indices_.uploadVolume(indices);

    std::vector<glm::vec4> colors;
    std::ranges::transform(labelled.labels, std::back_inserter(colors),
                           [](const Label& label) { return glm::vec4(label.color, 1.0F); });
    palette_.upload(colors);
}

void LabelColors::bind(const gl::Pass& pass) const {
    pass.textures({indices_}, 2);
    palette_.bind(pass, 3);
}

} // namespace vitrine::iso
