// Turns a sensor's samples into the board's axes, from the mounting as Linux or a datasheet gives
// it. The board's core must compile as C++20 or later.

#include <twisted.h>

// A wrong matrix is a compile error. The body's axes are this matrix times the sensor's.
constexpr auto mounting = *twisted::parse_matrix<3>("0, 1, 0; -1, 0, 0; 0, 0, 1");

void setup() {
  Serial.begin(115200);
  const int16_t raw[3] = {100, 200, 300};
  for (const int16_t value : twisted::apply(mounting, raw)) Serial.println(value);
  Serial.println(twisted::to_axes(mounting).c_str());
}

void loop() {}
