#pragma once

#include <functional>

namespace vitrine {

/// Calls `work` with 0 to `count` - 1 on all cores. Once a call throws, no other starts, and the exception comes
/// back to the caller.
void parallelFor(int count, const std::function<void(int)>& work);

} // namespace vitrine
