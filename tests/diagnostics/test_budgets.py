"""A callable that exceeds its budget gets a short error that names the remedy, and the remedy works."""

import unittest

from support.toolchain import IS_GCC, compile_, statements

# A twentieth of the default, so that running out takes no time.
BUDGET = "-fconstexpr-ops-limit=1600000" if IS_GCC else "-fconstexpr-steps=50000"

SOURCE = """
#include <twisted/symmetry.hpp>
using namespace twisted;
constexpr auto slow_at_the_end = [](const auto& p) {
  unsigned sum = 0;
  for (unsigned k = 0; p[0] < 0 && k < 8000; ++k) sum += k;
  return sum != 1;
};
constexpr auto slow_action = [](const auto& p, std::size_t k) { return slow_at_the_end(p) ? on_corners(p, k) : 0; };
"""
USES = ["constexpr auto made = table_of<3>(slow_at_the_end, pieces_of<K>);",
        "static_assert(holds_for_all<3>(slow_at_the_end, pieces_of<K>));",
        "static_assert(assert_for_all<3>(slow_at_the_end, pieces_of<K>));",
        "static_assert(entries_where<3>(slow_at_the_end, pieces_of<K>).size() > 0);",
        "static_assert(orbits<3, 8>(slow_action, pieces_of<K>).count == 1);",
        "static_assert(action_table<3, 8>(slow_action, pieces_of<K>)[0][1] == 1);"]


class Budgets(unittest.TestCase):
    def test_the_error_names_the_remedy(self):
        for use in USES:
            with self.subTest(use):
                said = compile_("-fsyntax-only", BUDGET, "-DK=24", source=SOURCE + use).stderr
                self.assertIn("pass twisted::pieces_of<K>", said)
                self.assertIn(said.count("error: "), (1, 2), said)
                self.assertLess(len(statements(said)), 25, said)

    def test_no_advice_is_given_if_one_call_is_too_much(self):
        for use in USES:
            with self.subTest(use):
                said = compile_("-fsyntax-only", BUDGET, "-DK=2", source=SOURCE.replace("8000", "200000") + use).stderr
                self.assertIn("-fconstexpr-" if IS_GCC else "step limit", said)
                self.assertNotIn("pass twisted::pieces_of<K>", said)

    def test_smaller_pieces_are_the_remedy(self):
        self.assertEqual(compile_("-fsyntax-only", BUDGET, "-DK=2", source=SOURCE + "\n".join(USES)).stderr, "")
