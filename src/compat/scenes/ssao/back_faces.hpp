#pragma once

#include "render/frame.hpp"
#include "render/set.hpp"
#include "techniques/ao/back_faces.hpp"
