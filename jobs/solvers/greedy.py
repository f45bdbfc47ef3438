"""A small solver for plain days of four files: random greedy plans until the time is up.

Usage: greedy.py DAY PLANS SEED SECONDS OBJECTIVE NOISE
"""

import csv
import json
import random
import sys
import time
from pathlib import Path

day, plans_file, seed, seconds, objective, noise = sys.argv[1:]
deadline = time.monotonic() + float(seconds) - 0.1  # The time that Python took to start counts too.
rng, noise = random.Random(seed), float(noise)


def tell(**line):
    with open(plans_file, "a", encoding="utf-8") as plans:
        print(json.dumps(line), file=plans)


def decline(reason):
    tell(declined=reason)
    sys.exit()


def lines(name):
    return Path(day, name).read_text(encoding="utf-8").splitlines()


def table(name):
    rows = csv.DictReader(lines(name))
    if {"break_dur", "skip_price"} & set(rows.fieldnames):  # Each comes with all other columns of a working day.
        decline("greedy.py plans no working days: it knows no breaks, overtime, own points or terms of pay and visits")
    unused = ("org_id", "name", "lon", "lat")
    return [{k: float(v) for k, v in row.items() if k not in unused} for row in rows]


if not Path(day).is_dir():
    decline("greedy.py reads days of four files, and no Udine or UHHC file")
staff, rows = table("staff.csv"), table("visits.csv")  # Row i has id i + 1.
rows = [row for row in rows if not row.get("is_point")]
travel = [[float(leg) for leg in line.split()[: len(rows)]] for line in lines("travel_times.txt")]
team = [row for row, kind in enumerate(staff) for _ in range(int(kind["num"]))]

# lags[v][u] lists the ranges that start(v) - start(u) may lie in; apart[v] has those that need another caregiver.
lags, apart = [{} for _ in rows], [set() for _ in rows]
links = [[float(word) for word in line.split()] for line in lines("temp_dep.txt") if line[0].isdigit()]
for pair in zip(links[::2], links[1::2]):
    for u, v, _, least, most, *_ in [link for link in pair if link[5]] or pair:
        lags[int(v) - 1].setdefault(int(u) - 1, []).append((least, most))
        lags[int(u) - 1].setdefault(int(v) - 1, []).append((-most, -least))
for u, v, *rest in links:
    if rest[5:] == [1]:  # The column apart is there only on days that need it.
        apart[int(v) - 1].add(int(u) - 1)


def able(row, v):
    return rows[v][f"Q{staff[row]['qual_type']:.0f}"] == 1


def wanted(v):
    """Visits stay whole, unless nobody may perform them so."""
    whole = v - int(rows[v]["split_part"])
    stays_whole = any(able(row, whole) for row in team)
    return stays_whole == (v == whole)


def start_time(v, row, route, starts, wait):
    """When v can start at the end of a route; infinite if it cannot."""
    if not apart[v].isdisjoint(route):
        return float("inf")
    last = route[-1] if route else 0
    leaves = max(staff[row]["ear_start"], rows[0]["lb_tw"])
    free = starts[last] + rows[last]["dur"] if route else leaves
    soonest = max(free + travel[last][v], rows[v]["lb_tw"] + wait)
    back = min(staff[row]["lat_end"], rows[-1]["ub_tw"])
    latest = min(rows[v]["ub_tw"], back - travel[v][-1] - rows[v]["dur"])
    ties = [[(starts[u] + a, starts[u] + b) for a, b in lags[v][u]] for u in lags[v] if u in starts]
    times = [soonest] + [a for tie in ties for a, _ in tie if a > soonest]
    fits = [t for t in times if t <= latest and all(any(a <= t <= b for a, b in tie) for tie in ties)]
    return min(fits, default=float("inf"))


def build(urgency):
    """Appends the visits by closing time. One that finds no place comes sooner next time."""
    routes, starts = [[] for _ in team], {}
    for v in sorted(urgency, key=lambda v: rows[v]["ub_tw"] - urgency[v] + rng.gauss(0, noise)):
        leads = lags[v] and not any(u in starts for u in lags[v])
        wait = min(rng.expovariate(1) * noise, rows[v]["ub_tw"] - rows[v]["lb_tw"]) if leads else 0
        options = []
        for row, route in zip(team, routes):
            start = start_time(v, row, route, starts, int(wait)) if able(row, v) else float("inf")
            options.append((start + travel[route[-1] if route else 0][v] + rng.random() * noise, start, route))
        _, starts[v], route = min(options)
        if starts[v] == float("inf"):
            urgency[v] = rng.random() * 5 * noise
            return None
        route.append(v)
    return [(row, route) for row, route in zip(team, routes) if route], starts


def value(routes, starts):
    total = 0
    for row, route in routes:
        legs = [travel[a][b] for a, b in zip([0] + route, route + [-1])]
        paid = legs[0] + starts[route[-1]] - starts[route[0]] + rows[route[-1]]["dur"] + legs[-1]
        total += sum(legs) if objective == "travel" else paid * staff[row]["wage"]
    return total


least, tries, urgency = float("inf"), 0, {v: 0 for v in range(1, len(rows) - 1) if wanted(v)}
while time.monotonic() < deadline:
    tries += 1
    plan = build(urgency)
    if plan and value(*plan) < least:
        least, (routes, starts) = value(*plan), plan
        stops = [(row, [{"id": v + 1, "start": starts[v]} for v in route]) for row, route in routes]
        tell(routes=[{"staff_row": row + 1, "visits": visits} for row, visits in stops], iterations=tries)
tell(iterations=tries)
