// Closes what prologue.hpp opens.

#pragma pop_macro("TWISTED_DETAIL_INSIDE")
#if !defined(TWISTED_DETAIL_INSIDE)
#include <twisted/core/detail/hand_macros_back.hpp>
#pragma GCC diagnostic pop
#endif
