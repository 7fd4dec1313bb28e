#pragma once

#include "reference/bsdf.hpp"
#include "released_names.hpp"

namespace vitrine::reference {
using MatteBsdf = DiffuseBsdf;
} // namespace vitrine::reference
