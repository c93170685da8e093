#include <twisted/text/write.hpp>
