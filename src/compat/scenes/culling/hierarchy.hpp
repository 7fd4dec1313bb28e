#pragma once

#include "released_names.hpp"
#include "techniques/culling/hierarchy.hpp"
