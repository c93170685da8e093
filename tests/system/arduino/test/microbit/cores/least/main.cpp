#include "Arduino.h"

int program() {
  setup();
  loop();
  return 0;
}
