#pragma once

// The least that a program needs of its machine. startup.cpp provides it on an emulated micro:bit
// (Cortex-M0), and host.cpp anywhere else.

/// The program, which returns its exit status.
int program();

namespace board {

void print(const char* text);
[[noreturn]] void stop(int status);

inline void check(bool holds, const char* what) {
  if (holds) return;
  print("failed: ");
  print(what);
  print("\n");
  stop(1);
}

}  // namespace board
