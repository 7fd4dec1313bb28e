#pragma once

#include "content/ruins/belvedere.hpp"
#include "released_names.hpp"
