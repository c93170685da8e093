#include <twisted/generate/for_each_image.hpp>
