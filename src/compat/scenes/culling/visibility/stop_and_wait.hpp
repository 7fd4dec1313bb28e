#pragma once

#include "scenes/culling/visibility/query_walk.hpp"
#include "techniques/culling/visibility/stop_and_wait.hpp"
