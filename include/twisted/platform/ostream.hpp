#pragma once

// Names std::ostream without defining it. <iosfwd> only declares the streams, and brings in no
// code. A freestanding implementation need not have it, and has no GoogleTest to ask for a stream.

#if __STDC_HOSTED__
#include <iosfwd>
#endif

namespace twisted::detail {

#if __STDC_HOSTED__
using output_stream = std::ostream;
#else
struct output_stream;
#endif

}  // namespace twisted::detail
