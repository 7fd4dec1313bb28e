#pragma once

#include "render/frame.hpp"
#include "techniques/shadows/visible_depths.hpp"

namespace vitrine::csm {
using DepthReduction = VisibleDepths;
} // namespace vitrine::csm
