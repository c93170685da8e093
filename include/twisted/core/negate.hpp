#include <twisted/core/data/negate.hpp>
