#include <cstdio>
#include <cstdlib>

#include "board.hpp"

void board::print(const char* text) { std::fputs(text, stdout); }
void board::stop(int status) { std::exit(status); }

int main() { return program(); }
