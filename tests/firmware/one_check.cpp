// A program with one precondition that can fail, for the cost of exceptions in costs.py.

#include <twisted/twisted.hpp>

volatile unsigned stored_rank = 0;

int main() { return twisted::unrank<3>(unsigned{stored_rank})[0]; }
