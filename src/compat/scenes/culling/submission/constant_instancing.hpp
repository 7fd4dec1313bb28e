#pragma once

#include "scenes/culling/submission/batch.hpp"
#include "scenes/culling/submission/submitter.hpp"
#include "techniques/culling/submission/constant_instancing.hpp"
