// With the plain name here, PlatformIO would build this whole repository as an Arduino library.
#include "./Arduino.h"

int program() {
  setup();
  loop();
  return 0;
}
