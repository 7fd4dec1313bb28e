#pragma once

#include "platform/context_setup.hpp"
#include "platform/headless_context.hpp"
#include "released_names.hpp"
