#include "measure/metrics.hpp"
#include "measure/statistics.hpp"
#include "support/catch.hpp"

namespace vitrine::test {

TEST_CASE("the metrics of a constant offset are their closed forms") {
    const measure::Metrics metrics =
        measure::compareImages(FloatImage({20, 20}, 3, 0.5F), FloatImage({20, 20}, 3, 0.6F));
    CHECK(metrics.mae == near(0.1, 1e-6));
    CHECK(metrics.rmse == near(0.1, 1e-6));
    CHECK(metrics.psnr == near(20.0, 1e-4));
    CHECK(metrics.ssim == near((0.6 + 1e-4) / (0.61 + 1e-4), 1e-4));
}

TEST_CASE("SSIM of a checkerboard and its negative is the structure term alone") {
    FloatImage board({64, 64}, 1);
    FloatImage negative = board;
    for (int y = 0; y < 64; ++y) {
        for (int x = 0; x < 64; ++x) {
            board.at(x, y) = (x + y) % 2 == 0 ? 0.4F : 0.6F;
            negative.at(x, y) = 1.0F - board.at(x, y);
        }
    }
    CHECK(measure::compareImages(board, negative).ssim == near((-0.02 + 9e-4) / (0.02 + 9e-4), 1e-3));
    CHECK(measure::compareImages(board, board).ssim == near(1.0, 1e-6));
    CHECK(measure::compareImages(board, board).psnr == measure::highestPsnr);
}

TEST_CASE("a mask leaves pixels out of every metric") {
    const FloatImage a({4, 1}, 1, 0.0F);
    FloatImage b = a;
    b.at(0, 0) = 9.0F;
    b.at(1, 0) = 0.3F;
    ByteImage mask({4, 1}, 1, 1);
    mask.at(0, 0) = 0;
    const measure::Metrics metrics = measure::compareImages(a, b, {.mask = &mask});
    CHECK(metrics.pixels == 3);
    CHECK(metrics.mae == near(0.1, 1e-6));
    CHECK(metrics.rmse == near(std::sqrt(0.03), 1e-6));
    CHECK(metrics.max == near(0.3, 1e-6));
}

TEST_CASE("percentiles interpolate between ranks") {
    const measure::Summary summary = measure::summarize({40, 10, 20, 30});
    CHECK(summary.median == 25.0);
    CHECK(summary.p95 == near(38.5, 1e-9));
    CHECK(summary.least == near(10.0, 1e-9));
}

} // namespace vitrine::test
