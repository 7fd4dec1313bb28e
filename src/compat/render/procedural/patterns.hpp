#pragma once

#include "content/procedural/patterns.hpp"
#include "render/procedural/baker.hpp"
