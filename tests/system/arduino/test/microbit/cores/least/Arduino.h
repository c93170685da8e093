#pragma once

// As much of an Arduino core as the example sketch needs, with the macros that real ones have.

#include <stdint.h>

#include "board.hpp"

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define abs(x) ((x) > 0 ? (x) : -(x))
#define round(x) ((long)((x) + 0.5))
#define F(text) (text)
#define B0 0
#define B1 1

void setup();
void loop();

inline struct {
  void begin(long /*baud*/) {}
  void println(const char* text) { board::print(text), board::print("\n"); }
  void println(int value) {
    char text[8]{};
    char* at = text + 7;
    for (int rest = abs(value); at == text + 7 || rest != 0; rest /= 10)
      *--at = static_cast<char>('0' + rest % 10);
    if (value < 0) *--at = '-';
    println(at);
  }
} Serial;  // NOLINT(readability-identifier-naming): Arduino's name
