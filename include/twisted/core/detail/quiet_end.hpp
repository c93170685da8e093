// Closes what quiet_begin.hpp opens.
#pragma GCC diagnostic pop
