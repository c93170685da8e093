// Reset code for the micro:bit's nRF51. Text and the exit status go out by Arm semihosting.

#include <stdint.h>

#include "board.hpp"

// From microbit.ld.
extern "C" uint32_t data_image[], data_begin[], data_end[], bss_end[], stack_top[];

namespace {

constexpr uintptr_t write_text = 0x04;
constexpr uintptr_t report_exit = 0x18;
constexpr uintptr_t normal_exit = 0x20026;
constexpr uintptr_t error_exit = 0x20023;

void semihost(uintptr_t operation, uintptr_t argument) {
  __asm__ volatile("mov r0, %0\n mov r1, %1\n bkpt 0xab"
                   :
                   : "r"(operation), "r"(argument)
                   : "r0", "r1", "memory");
}

void fault() {
  board::print("hard fault\n");
  board::stop(1);
}

}  // namespace

void board::print(const char* text) { semihost(write_text, reinterpret_cast<uintptr_t>(text)); }

void board::stop(int status) {
  for (;;) semihost(report_exit, status == 0 ? normal_exit : error_exit);
}

extern "C" void reset() {
  const uint32_t* from = data_image;
  for (uint32_t* to = data_begin; to != bss_end; ++to) *to = to < data_end ? *from++ : 0;
  board::stop(program());
}

struct vector_table {
  const void* stack;
  void (*handlers[3])();  // reset, NMI, hard fault
};
[[gnu::section(".vectors"), gnu::used]] constexpr vector_table vectors{stack_top,
                                                                       {reset, fault, fault}};
