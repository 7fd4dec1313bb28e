#pragma once

#include "content/ruins/ruins.hpp"
#include "released_names.hpp"
