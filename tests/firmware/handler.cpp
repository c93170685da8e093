#include <twisted/twisted.hpp>

#include "board.hpp"

namespace {
volatile unsigned stored_rank = 48;
}  // namespace

int program() {
  // [handler]
  twisted::set_precondition_handler([](const char* message) {
    board::print(message);
    board::stop(0);  // or reset; if the handler returns, the program traps
  });
  // [handler]
  return twisted::unrank<3>(unsigned{stored_rank})[0];
}
