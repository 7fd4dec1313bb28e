#pragma once

#include "render/frame.hpp"
#include "render/resampler.hpp"
#include "techniques/antialiasing/temporal.hpp"
