#pragma once

#include "content/salon/salon.hpp"
#include "released_names.hpp"
