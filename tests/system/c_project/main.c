#include "mountings.h"

int main(void) {
  int8_t entry[MOUNTINGS_N];
  int16_t axes[MOUNTINGS_N] = {10, 20, 30};
  if (!mountings_get(22, entry)) return 1; /* 1 -3 2 */
  mountings_apply(entry, axes, axes);
  return !(axes[0] == 10 && axes[1] == -30 && axes[2] == 20);
}
