import sys


def line(x0, y0, x1, y1):
    steps = max(abs(x1 - x0), abs(y1 - y0))
    for k in range(steps + 1):
        t = k / steps if steps else 0
        yield round(x0 + t * (x1 - x0)), round(y0 + t * (y1 - y0))


for case in sys.stdin:
    print(" ".join(f"{x} {y}" for x, y in line(*map(int, case.split()))))
