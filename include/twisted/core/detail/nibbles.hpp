#pragma once

// A list of up to 16 small numbers in one word, four bits (a nibble) to each, with the first in the
// lowest bits. In hexadecimal the list reads from the right: 0x3210 is 0, 1, 2, 3.
//
// Unranking keeps its free positions in such a list, and removes the nibble at bit `shift` with
//
//     list ^= ((list ^ (list >> nibble_bits)) >> shift) << shift;
//
// XOR with `list ^ (list >> nibble_bits)` would replace each nibble by the one above it. The two
// shifts clear the part of that below `shift`, so the lower nibbles stay as they are. Removing
// nibble 1 from 0x3210 gives 0x0320. The line is written out where it is used, because a call would
// slow down constant evaluation.

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// These are enumerators because a constant evaluation reads one as fast as a literal, while it has
// to look a variable up.
enum nibble_layout : std::uint8_t { nibble_bits = 4, nibble_mask = 0xF, nibbles_in_a_word = 16 };

// The list 0, 1, ..., 15.
inline constexpr std::uint64_t ascending_nibbles = 0xFEDCBA9876543210U;

}  // namespace twisted::detail
