#pragma once

#include "scenes/culling/submission/batch.hpp"
#include "scenes/culling/submission/submitter.hpp"
#include "techniques/culling/submission/dynamic_batches.hpp"
