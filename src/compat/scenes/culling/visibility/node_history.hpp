#pragma once

#include "scenes/culling/hierarchy.hpp"
#include "techniques/culling/visibility/node_history.hpp"
