#pragma once

// Everything that the program reads as text comes through here.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "any_order.hpp"
#include "output.hpp"

namespace cli {

/// Calls `use` on each argument or, if there are none, on each line of standard input that is not
/// blank. A failure gains the argument's or line's number. Answers so far are flushed to `out`
/// before any wait for more input.
void for_each_input(const std::vector<std::string>& arguments, output& out,
                    const std::function<void(std::string_view)>& use);

/// A whole number in decimal, of any size, without leading zeros. `what` names it in an error.
std::string read_number(std::string_view text, const std::string& what);

/// The same, within [least, most].
std::uint64_t read_number(std::string_view text, const std::string& what, std::uint64_t least,
                          std::uint64_t most);

/// An entry of `order`, written as twisted::parse takes it. Bits may also be run together.
std::vector<std::int8_t> read_entry(std::string_view text, const any_order& order);

}  // namespace cli
