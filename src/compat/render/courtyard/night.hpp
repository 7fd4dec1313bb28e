#pragma once

#include "content/courtyard/night.hpp"
#include "render/courtyard/courtyard.hpp"
