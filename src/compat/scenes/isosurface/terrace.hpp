#pragma once

#include "content/terrace/terrace.hpp"
#include "released_names.hpp"
