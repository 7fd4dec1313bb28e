#pragma once

#include "content/city/kit.hpp"
#include "render/procedural/sculptor.hpp"
#include "scenes/culling/catalogue.hpp"
