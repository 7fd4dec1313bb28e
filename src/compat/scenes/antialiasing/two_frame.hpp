#pragma once

#include "scenes/antialiasing/temporal.hpp"
#include "techniques/antialiasing/two_frame.hpp"
