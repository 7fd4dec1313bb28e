#pragma once

#include "content/procedural/sculptor.hpp"
#include "io/model_builder.hpp"
