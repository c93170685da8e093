#include <twisted/text/parse.hpp>
