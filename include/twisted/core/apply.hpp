#include <twisted/core/data/apply.hpp>
