#pragma once

#include "core/height_field.hpp"

namespace vitrine::terrain {

// The technique's input, by its names in the technique's namespace.
using HeightField = vitrine::HeightField;
using Region = FieldRegion;

} // namespace vitrine::terrain
