#pragma once

#include "render/frame.hpp"
#include "techniques/antialiasing/mlaa.hpp"
