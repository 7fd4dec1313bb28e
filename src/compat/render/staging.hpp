#pragma once

#include "released_names.hpp"
#include "world/content_info.hpp"
