// Arduino's builder finds a library only by a header at the top of src/.
#include <twisted/twisted.hpp>
