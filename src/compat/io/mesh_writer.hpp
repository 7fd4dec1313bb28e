#pragma once

#include "io/model/mesh_writer.hpp"
#include "released_names.hpp"
