#pragma once

#include "render/frame.hpp"
#include "techniques/antialiasing/scaler.hpp"
