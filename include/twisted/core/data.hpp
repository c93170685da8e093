#include <twisted/core/data/traits.hpp>
