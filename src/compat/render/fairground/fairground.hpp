#pragma once

#include "content/fairground/fairground.hpp"
#include "render/set.hpp"
