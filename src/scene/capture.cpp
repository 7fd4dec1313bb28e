#include "scene/capture.hpp"

namespace vitrine {

ByteImage captureDisplayed(Runner& runner, std::string_view buffer) {
    return (buffer.empty() ? runner.picture() : runner.paint(runner.buffer(buffer))).readBytes().withChannels(3);
}

FloatImage captureValues(const Runner& runner, std::string_view buffer) {
    const ExposedBuffer& exposed = runner.buffer(buffer.empty() ? "color" : buffer);
    FloatImage image =
        exposed.texture->read().withChannels(exposed.channels()).resized(exposed.sizeIn(runner.picture().size()));
    scale(image, runner.unitOf(exposed));
    return image;
}

} // namespace vitrine
