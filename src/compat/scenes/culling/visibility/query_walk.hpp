#pragma once

#include "scenes/culling/painter.hpp"
#include "scenes/culling/viewpoint.hpp"
#include "techniques/culling/visibility/query_walk.hpp"
