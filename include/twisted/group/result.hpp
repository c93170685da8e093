#include <twisted/text/result.hpp>
