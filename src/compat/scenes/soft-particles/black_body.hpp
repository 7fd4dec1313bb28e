#pragma once

#include "released_names.hpp"
#include "techniques/particles/black_body.hpp"
