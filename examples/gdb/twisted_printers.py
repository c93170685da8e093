"""Pretty-printers for gdb. Load them with `source twisted_printers.py`.

They only read memory, so they also work on a core file and in an optimised program.
"""

from __future__ import annotations

import abc

import gdb
import gdb.printing
import gdb.types


def members(value: gdb.Value) -> list[str]:
    return [field.name for field in value.type.strip_typedefs().fields()]


def entry_text(entry: gdb.Value) -> str:
    """The numbers in a permutation, or in the entry of another order."""
    if "_M_elems" in members(entry) or "__elems_" in members(entry):  # std::array, in libstdc++ and libc++
        symbols = entry[members(entry)[0]]
        size = int(entry.type.strip_typedefs().template_argument(1))
    else:
        symbols = entry["detail_symbols"]
        kind = entry.type.strip_typedefs()
        has_size = gdb.types.has_field(kind, "detail_size")
        size = int(entry["detail_size"]) if has_size else int(kind.template_argument(0))
    return " ".join(str(int(symbols[i])) for i in range(size)) or "(no symbols)"


def current_entry(walker: gdb.Value) -> gdb.Value:
    """This follows entry() in generate/detail/walker.hpp and generate/detail/blocks/shuffler.hpp."""
    if "shown_" not in members(walker):
        return walker["stored_"]["entry"]
    blocks = walker["blocks_"]
    return walker["shown_"]["entry"] if int(blocks["pattern_"]) != 0 else current_entry(blocks["base_"])


class Printer(abc.ABC):
    def __init__(self, value: gdb.Value) -> None:
        self.value = value

    @abc.abstractmethod
    def text(self) -> str:
        """The value's text. It raises gdb.error if some part of the value cannot be read."""

    def to_string(self) -> str:
        try:
            return self.text()
        except gdb.error as error:
            return "<optimized out>" if "optimized out" in str(error) else f"<error: {error}>"


class Permutation(Printer):
    def text(self) -> str:
        return entry_text(self.value)


class Twist(Printer):
    def text(self) -> str:
        return f"twist{{{int(self.value['position'])}, {int(self.value['length'])}}}"


class Generator(Printer):
    def text(self) -> str:
        return f"generator at {entry_text(current_entry(self.value['walker_']))}"


printers = gdb.printing.RegexpCollectionPrettyPrinter("twisted")
printers.add_printer("signed_permutation", r"^twisted::signed_permutation<\w+>$", Permutation)
printers.add_printer("twist", r"^twisted::twist$", Twist)
printers.add_printer("generator", r"^twisted::generator<.*>$", Generator)
gdb.printing.register_pretty_printer(None, printers, replace=True)
