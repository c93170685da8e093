"""Emitted headers, run on a simulated ATmega328P."""

import json
import re

from cli.program import ProgramTest
from cli.test_mountings import moved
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


# The same for the samples that each entry gives, and for the twists if there are any.
SENSOR = READER.replace("for (int i = 0; i < TWISTED_TABLE_N; ++i) sum = sum * 31 + (uint32_t)entry[i];", """{
    int16_t sample[3] = {1, -32768, 32767};
    twisted_table_apply(entry, sample, sample);
    for (int i = 0; i < 3; ++i) sum = sum * 31 + (uint32_t)sample[i];
#ifdef TWISTS
    uint8_t position = 0, length = 0;
    twisted_table_twist(rank, &position, &length);
    sum = (sum * 31 + position) * 31 + length;
#endif
  }""")


class Avr(ProgramTest):
    def check(self, source, numbers, *flags):
        (self.folder / "reader.c").write_text(source)
        image = self.folder / "reader.elf"
        run("avr-gcc", "-std=c99", "-mmcu=atmega328p", "-Os", "-Wall", "-Wextra", "-Werror", *flags, self.folder / "reader.c", "-o", image)
        expected = 0
        for number in numbers:
            expected = (expected * 31 + int(number)) % 2**32
        said = run("simavr", "-m", "atmega328p", "-f", 16_000_000, image, timeout=60)
        self.assertEqual(re.findall(r"<(\d+)>", said), [str(expected)])
        return run("avr-size", image).splitlines()[1].split()[1:3]

    def test_rotations_twists_and_samples(self):
        records = [json.loads(line) for line in self.output("list", 3, "--changes", "--format", "jsonl").splitlines()]
        samples = [moved(record["entry"], [1, -32768, 32767]) for record in records]
        self.output("emit", 3, "--progmem", "--apply", "--rotations", "-o", self.folder / "table.h")
        self.check(SENSOR, sum(samples[::2], []))
        self.output("emit", 3, "--progmem", "--apply", "--twists", "-o", self.folder / "table.h")
        self.check(SENSOR, [v for s, r in zip(samples, records) for v in (*s, r["change"]["position"], r["change"]["length"])], "-DTWISTS")

    def test_tables_in_progmem(self):
        for n, order, form in [(5, "twisted_plain_changes", []), (4, "twisted_plain_changes", ["--packed"]),
                               (5, "burnt_pancakes", ["--packed"]), (7, "zaks", ["--packed"])]:
            self.output("emit", n, "--order", order, "--progmem", *form, "-o", self.folder / "table.h")
            self.assertEqual(self.check(READER, self.output("list", n, "--order", order).split()), ["0", "0"])  # no RAM
