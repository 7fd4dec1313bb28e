#pragma once

#include "content/gallery/terrace.hpp"
#include "scenes/environment-lighting/image_lighting.hpp"
