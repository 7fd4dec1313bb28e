#pragma once

// The names that release 0.1 gave to types whose headers have not moved, or that it reached through such headers.
// It includes nothing, so that it can come before anything else.

namespace vitrine {

struct ContentInfo;
struct CustomDrawable;
struct Instance;
class SceneInstance;
struct Submesh;

using Exhibit = SceneInstance;
using Guest = CustomDrawable;
using Mover = Instance;
using Part = Submesh;
using Staging = ContentInfo;

namespace reference {}
namespace measure {
using namespace reference;
}

namespace csm {
struct SunFraction;
using SunShare = SunFraction;
} // namespace csm

namespace ssao {
struct OpenFraction;
using OpenShare = OpenFraction;
} // namespace ssao

} // namespace vitrine
