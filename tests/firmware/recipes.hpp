#pragma once

// The manual's recipes, as if a user had pasted them into a source file. A function that is called
// once is then inlined, just as the hand-written code is written in place.

#include <algorithm>
#include <new>

#include <twisted/meta.hpp>
#include <twisted/symmetry.hpp>

namespace {  // NOLINT(cert-dcl59-cpp, misc-anonymous-namespace-in-header)

#include "../../examples/drivers/displays.hpp"
#include "../../examples/drivers/sensors.hpp"
#include "../../examples/sensor_mounting/mounting.hpp"

}  // namespace
