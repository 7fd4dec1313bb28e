#pragma once

#include "content/gallery/statue.hpp"
#include "released_names.hpp"
