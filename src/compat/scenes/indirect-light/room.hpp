#pragma once

#include "content/room/room.hpp"
#include "released_names.hpp"
