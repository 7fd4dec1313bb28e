#pragma once

#include "render/gbuffer.hpp"
#include "scenes/culling/submission/submission.hpp"
#include "scenes/culling/visibility/chc.hpp"
#include "scenes/culling/visibility/chc_plus_plus.hpp"
#include "scenes/culling/visibility/depth_pyramid.hpp"
#include "scenes/culling/visibility/hi_z.hpp"
#include "techniques/culling/renderer.hpp"
