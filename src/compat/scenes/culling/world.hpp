#pragma once

#include "scenes/culling/catalogue.hpp"
#include "scenes/culling/hierarchy.hpp"
#include "techniques/culling/object_table.hpp"

namespace vitrine::culling {
using World = ObjectTable;
} // namespace vitrine::culling
