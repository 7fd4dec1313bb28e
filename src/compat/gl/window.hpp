#pragma once

#include "platform/window.hpp"
#include "released_names.hpp"
