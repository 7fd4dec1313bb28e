#pragma once

#include "content/city/route.hpp"
#include "released_names.hpp"
