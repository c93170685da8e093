"""Emitted headers, run on a simulated ATmega328P."""

import re

from cli.program import ProgramTest
from support.shell import run

# Sends a checksum of every entry to the serial port, and then sleeps, which ends the simulation.
READER = """
#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <stdlib.h>
#include "table.h"

static void put(char c) { while (!(UCSR0A & 1 << UDRE0)) {} UDR0 = c; }

int main(void) {
  int8_t entry[TWISTED_TABLE_N];
  uint32_t sum = 0;
  char text[12];
  for (uint32_t rank = 0; twisted_table_get(rank, entry); ++rank)
    for (int i = 0; i < TWISTED_TABLE_N; ++i) sum = sum * 31 + (uint32_t)entry[i];
  UCSR0B = 1 << TXEN0;
  put('<');
  for (const char* c = ultoa(sum, text, 10); *c; ++c) put(*c);
  put('>');
  put('\\n');
  cli();
  sleep_mode();
}
"""


class Avr(ProgramTest):
    def test_tables_in_progmem(self):
        (self.folder / "reader.c").write_text(READER)
        image = self.folder / "reader.elf"
        for n, order, form in [(5, "twisted_plain_changes", []), (4, "twisted_plain_changes", ["--packed"]),
                               (5, "burnt_pancakes", ["--packed"]), (7, "zaks", ["--packed"])]:
            self.output("emit", n, "--order", order, "--progmem", *form, "-o", self.folder / "table.h")
            run("avr-gcc", "-std=c99", "-mmcu=atmega328p", "-Os", "-Wall", "-Wextra", "-Werror",
                self.folder / "reader.c", "-o", image)
            expected = 0
            for symbol in self.output("list", n, "--order", order).split():
                expected = (expected * 31 + int(symbol)) % 2**32
            said = run("simavr", "-m", "atmega328p", "-f", 16_000_000, image, timeout=60)
            self.assertEqual(re.findall(r"<(\d+)>", said), [str(expected)])
            self.assertEqual(run("avr-size", image).splitlines()[1].split()[1:3], ["0", "0"])  # no RAM
