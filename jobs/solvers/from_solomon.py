"""Writes routing instances in Solomon's format as days of four files, without their demands and capacity.

Usage: from_solomon.py OUT FILE...
"""

import math
import sys
from pathlib import Path


def read_numbers(file):
    """The line with the vehicles, and those of the depot and the customers. Headings start with a letter."""
    rows = []
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines()[1:], 2):
        words, expected = line.split(), 7 if rows else 2
        if words and not words[0][0].isalpha():
            if len(words) != expected or not all(word.isdecimal() for word in words):
                sys.exit(f"{file}, line {number}: expected {expected} whole numbers")
            rows.append([int(word) for word in words])
    if len(rows) < 3:
        sys.exit(f"{file}: there are no customers")
    return rows


def write_day(file, day):
    (vehicles, _), depot, *customers = read_numbers(file)
    places = [depot, *customers, depot]

    # Times are in tenths, and distances are cut off after one decimal, as for the published optima.
    visits = [f"{i},{10 * p[4]},{10 * p[5]},{10 * p[6]},1" for i, p in enumerate(places, 1)]
    legs = [" ".join(str(math.isqrt(100 * ((a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2))) for b in places) for a in places]
    day.mkdir(parents=True, exist_ok=True)
    for name, rows in {
        "visits.csv": ["id,lb_tw,ub_tw,dur,Q1", *visits],
        "staff.csv": ["qual_type,num,ear_start,lat_end,wage", f"1,{vehicles},{10 * depot[4]},{10 * depot[5]},1"],
        "travel_times.txt": legs,
        "temp_dep.txt": ["temp dep: 0"],
    }.items():
        (day / name).write_text("\n".join(rows) + "\n", encoding="utf-8")


if len(sys.argv) < 3:
    sys.exit(__doc__)
for name in sys.argv[2:]:
    write_day(Path(name), Path(sys.argv[1], Path(name).stem))
