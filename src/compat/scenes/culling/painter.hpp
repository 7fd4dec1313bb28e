#pragma once

#include "scenes/culling/submission/submitter.hpp"
#include "techniques/culling/object_renderer.hpp"

namespace vitrine::culling {
using Painter = ObjectRenderer;
} // namespace vitrine::culling
