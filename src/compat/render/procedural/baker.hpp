#pragma once

#include "content/procedural/baker.hpp"
#include "render/procedural/sculptor.hpp"
