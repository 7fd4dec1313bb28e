#pragma once

#include "io/image/image_file.hpp"
#include "measure/sheet.hpp"

/// What an image file means as a side of a comparison. These throw FileError for one of the wrong size, and add a
/// warning for whatever they leave out or convert.
namespace vitrine::measure {

/// In the form of the other side. A PNG's levels span the form's range, as they do in one that `render` writes.
[[nodiscard]] Signal signalOf(const io::ImageFile& image, const SignalForm& form, std::vector<std::string>& warnings);

/// Two files in the form that suits both: light if they are float colour, and otherwise display levels.
[[nodiscard]] std::array<Signal, 2> signalsOf(const io::ImageFile& a, const io::ImageFile& b,
                                              std::vector<std::string>& warnings);

[[nodiscard]] SideLabel labelOf(const io::ImageFile& image);

} // namespace vitrine::measure
