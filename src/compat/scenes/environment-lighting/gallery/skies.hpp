#pragma once

#include "content/gallery/skies.hpp"
#include "released_names.hpp"
