"""Our headers keep out of the way of {fmt} and range-v3, which must both be installed."""

import unittest

from support.toolchain import compile_


class Neighbours(unittest.TestCase):
    def test_a_users_formatter_for_a_range_still_works(self):
        source = """
            #include <twisted/io.hpp>
            namespace ranges = std::ranges;
            template <class T> struct bag { T held[1]; const T* begin() const { return held; } const T* end() const { return held + 1; } };
            template <class T> struct fmt::formatter<bag<T>> : fmt::formatter<T> {
              auto format(const bag<T>& b, auto& context) const { return fmt::formatter<T>::format(b.held[0], context); }
            };
            std::string text = fmt::format("{} {}", bag<int>{}, twisted::table<3>[1]);
            """
        self.assertEqual(compile_("-fsyntax-only", source=source).stderr, "")

    def test_range_v3_can_be_left_alone(self):
        source = "#include <twisted/twisted.hpp>\nint concepts = static_cast<int>(twisted::generator<3>{}.size());"
        self.assertEqual(compile_("-fsyntax-only", "-DTWISTED_NO_RANGE_V3", source=source).stderr, "")
