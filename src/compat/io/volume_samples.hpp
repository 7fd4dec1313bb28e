#pragma once

#include "io/volume/volume_samples.hpp"
#include "io/volumes.hpp"
