#include <stdio.h>

static void mirror(int cx, int cy, int x, int y) {
  printf("%d %d %d %d ", cx + x, cy + y, cx - x, cy + y);
  printf("%d %d %d %d ", cx + x, cy - y, cx - x, cy - y);
}

int main(void) {
  int cx, cy, r;
  while (scanf("%d %d %d", &cx, &cy, &r) == 3) {
    for (int x = 0, y = r, d = 1 - r; x <= y; x++) {
      mirror(cx, cy, x, y);
      mirror(cx, cy, y, x);
      d += d < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
    printf("\n");
    fflush(stdout);
  }
}
