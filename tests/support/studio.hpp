#pragma once

// For the tests of scenes that were written against release 0.1.

#include "released_names.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {

class Studio : public SceneFixture {
public:
    using SceneFixture::SceneFixture;

    [[nodiscard]] Exhibit& exhibit() { return instance(); }
};

[[nodiscard]] inline double mostOf(const FloatImage& image) {
    return maxOf(image);
}

} // namespace vitrine::test
