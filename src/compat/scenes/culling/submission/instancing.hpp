#pragma once

#include "scenes/culling/submission/submitter.hpp"
#include "techniques/culling/submission/instancing.hpp"
