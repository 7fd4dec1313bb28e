#pragma once

#include "io/image/image_file.hpp"
#include "scene/comparison.hpp"
#include "ui/notices.hpp"

namespace vitrine::ui {

/// An image that stands in for a side.
struct Still {
    Still(measure::Signal image, measure::SideLabel name);

    std::shared_ptr<const measure::Signal> signal;
    measure::SideLabel label;
    gl::Texture values;
    gl::Texture shown; ///< In display colours.
};

/// A comparison whose side B is a frozen frame or an image file. Beside a file, side A can be one too.
class StillSides {
public:
    /// Keeps the last frame's picture, and one of its buffers.
    StillSides(const Runner& runner, std::string_view buffer);
    explicit StillSides(io::ImageFile file) : fileB_(std::move(file)), size_(fileB_->values.size()) {}

    /// Throws InputError, and changes nothing, unless side B is a file of the same size.
    void replaceSideA(io::ImageFile file, Notices& notices);

    /// At which side A must be drawn.
    [[nodiscard]] Size size() const { return size_; }
    /// The buffer if both sides have it, otherwise the picture. For a float file that is its light.
    [[nodiscard]] std::string_view commonBuffer(const Runner& sideA, std::string_view wanted) const;

    /// Reads a file as that buffer of side A's last frame, which has the right size, and says what is odd about it.
    void follow(const Runner& sideA, std::string_view buffer, Notices& notices);

    /// Null while side A is the scene.
    [[nodiscard]] const Still* a() const { return a_ ? &*a_ : nullptr; }
    /// Null until it has followed side A.
    [[nodiscard]] const Still* b(std::string_view buffer) const;
    [[nodiscard]] const std::optional<io::ImageFile>& fileA() const { return fileA_; }
    [[nodiscard]] const std::optional<io::ImageFile>& fileB() const { return fileB_; }

private:
    void announce(const measure::Comparison& comparison, std::span<const std::string> warnings, Notices& notices) const;

    std::optional<io::ImageFile> fileA_;
    std::optional<io::ImageFile> fileB_;
    Size size_;
    std::optional<Still> a_;
    std::map<std::string, Still, std::less<>> b_; ///< By buffer.
};

} // namespace vitrine::ui
