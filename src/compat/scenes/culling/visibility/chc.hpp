#pragma once

#include "scenes/culling/visibility/node_history.hpp"
#include "scenes/culling/visibility/query_walk.hpp"
#include "techniques/culling/visibility/chc.hpp"
