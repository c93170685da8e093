/* Uses the header that examples/marching_cubes writes. Over a random solid in which every case
   occurs, the triangles must make a closed surface, with each side once each way, that faces out.
 */

#include <stdio.h>

#include "triangles.h"

enum { side = 24, fine = 2 * side };

static unsigned char solid[side][side][side];
/* For each midpoint, and each step from it to another, how many sides of triangles take it. */
static unsigned char steps[fine][fine][fine][5][5][5];
static unsigned char occurs[256];
static long volume; /* 48 times over */

static void add_triangle(int x, int y, int z, const int8_t* triangle) {
  int v[3][3];
  for (int i = 0; i < 3; ++i) {
    v[i][0] = 2 * x + 1 + edges[triangle[i]][0];
    v[i][1] = 2 * y + 1 + edges[triangle[i]][1];
    v[i][2] = 2 * z + 1 + edges[triangle[i]][2];
  }
  for (int i = 0; i < 3; ++i) {
    const int *a = v[i], *b = v[(i + 1) % 3], *c = v[(i + 2) % 3];
    ++steps[a[0]][a[1]][a[2]][b[0] - a[0] + 2][b[1] - a[1] + 2][b[2] - a[2] + 2];
    volume += (long)a[0] * (b[1] * c[2] - b[2] * c[1]);
  }
}

int main(void) {
  uint32_t random = 1;
  long unmatched = 0;
  int cases = 0;
  for (int k = 0; k < side * side * side; ++k) {
    const int x = k % side, y = k / side % side, z = k / side / side;
    random = random * 1664525U + 1013904223U;
    solid[x][y][z] = x % (side - 1) && y % (side - 1) && z % (side - 1) && random >> 31;
  }
  for (int k = 0; k < side * side * side; ++k) {
    const int x = k % side, y = k / side % side, z = k / side / side;
    int inside = 0;
    if (x == side - 1 || y == side - 1 || z == side - 1) continue;
    for (int c = 0; c < 8; ++c) inside |= solid[x + c % 2][y + c / 2 % 2][z + c / 4] << c;
    cases += !occurs[inside];
    occurs[inside] = 1;
    for (const int8_t* edge = triangles[inside]; *edge >= 0; edge += 3) add_triangle(x, y, z, edge);
  }
  for (int k = 0; k < fine * fine * fine * 125; ++k) {
    const int i = k % 5, j = k / 5 % 5, l = k / 25 % 5;
    const int x = k / 125 % fine, y = k / 125 / fine % fine, z = k / 125 / fine / fine;
    const int taken = steps[x][y][z][i][j][l];
    unmatched +=
        taken && (taken != 1 || steps[x + i - 2][y + j - 2][z + l - 2][4 - i][4 - j][4 - l] != 1);
  }
  printf("%d cases, %ld sides unmatched, volume %ld\n", cases, unmatched, volume / 48);
  return cases == 256 && unmatched == 0 && volume > 0 ? 0 : 1;
}
