#!/usr/bin/env python3
"""Writes a made-up export of a home-care agency, for `caresweep import`.

jobs/agency-week is the output of `make_export.py jobs/agency-week`. Its schedule as
worked comes from a simple dispatcher, and says nothing about real planners.
"""

import argparse
import csv
import datetime
import math
import pathlib
import random

OFFICE = (53.08, 8.80)
FIRST_DATE = datetime.date(2026, 1, 5)
HOUR = 60

# Care, level, minutes, persons, the hours at which its window may open, and how common it is.
MORNING = [
    ("Morning care", 1, 40, 1, (7, 9.5), 5),
    ("Transfer", 1, 25, 2, (7, 9), 1),
    ("Bath and medication", 2, 60, 1, (7.5, 10), 3),
    ("Wash and dressing change", 3, 80, 1, (7.5, 10.5), 3),
]
NOON = [("Meal", 1, 30, 1, (11.5, 13), 3), ("Infusion", 3, 60, 1, (11.5, 12.5), 1)]
EVENING = [
    ("Evening care", 1, 30, 1, (17.5, 20.5), 3),
    ("Injection", 2, 15, 1, (17, 20), 2),
]

# Title, level, hourly wage, and for 25 clients the day, morning and evening shifts.
STAFF = [
    ("Nurse", 3, 45, (3, 1, 0)),
    ("Carer", 2, 32, (1, 1, 2)),
    ("Aide", 1, 24, (2, 3, 2)),
]
# Start, end, guaranteed hours, and the break's window and minutes.
SHIFTS = [
    (7 * HOUR, 15 * HOUR, 5, ("11:00", "13:00", 30)),
    (7 * HOUR, 12 * HOUR, 3, ("", "", "")),
    (17 * HOUR, 23 * HOUR, 3, ("", "", "")),
]
VISITS_A_CLIENT = 1.9


def clock(minutes):
    return f"{minutes // HOUR:02}:{minutes % HOUR:02}"


def journey(one, other):
    """In minutes, as the import estimates it."""
    north = 111.2 * (one[0] - other[0])
    east = 111.2 * math.cos(math.radians(OFFICE[0])) * (one[1] - other[1])
    return round(3 + 2.6 * math.hypot(north, east)) if one != other else 0


def make_clients(count, rng):
    """Each has an address and a daily routine."""
    clients = []
    for number in range(1, count + 1):
        where = (
            round(rng.gauss(OFFICE[0], 0.016), 5),
            round(rng.gauss(OFFICE[1], 0.027), 5),
        )
        routine = []
        for kinds, share in ((MORNING, 1), (NOON, 0.45), (EVENING, 0.65)):
            if rng.random() < share:
                kind = rng.choices(kinds, [kind[-1] for kind in kinds])[0]
                first, last = (int(2 * hour) for hour in kind[4])
                routine.append((kind, 30 * rng.randint(first, last)))
        clients.append((f"Client {number}", where, routine))
    return clients


def make_team(clients):
    team = []
    for title, level, wage, counts in STAFF:
        shifts = [shift for shift, count in zip(SHIFTS, counts) for _ in range(math.ceil(count * clients / 25))]
        team += [(f"{title} {number}", level, wage, shift) for number, shift in enumerate(shifts, 1)]
    return team


def dispatch(visits, team, rng):
    """Gives each visit in turn to those who can be there first, the lowest level first."""
    state = {name: (shift[0], OFFICE) for name, _, _, shift in team}
    for visit, where, (_, level, minutes, persons, _, _), opens in visits:
        offers = []
        for name, own_level, _, shift in team:
            start = max(opens, state[name][0] + journey(state[name][1], where))
            if own_level >= level and shift[0] <= opens < shift[1]:
                is_late = start > opens + 90 or start + minutes > shift[1]
                offers.append((is_late, is_late * start, own_level, start, name))
        chosen = sorted(offers)[:persons]
        start = max(offer[3] for offer in chosen)
        end = start + round(minutes * rng.uniform(0.85, 1.2))
        for *_, name in chosen:
            state[name] = (end, where)
            yield visit, name, clock(start), clock(end)


def tables(days, visits_a_day, rng):
    clients = make_clients(round(visits_a_day / VISITS_A_CLIENT), rng)
    team = make_team(len(clients))
    rows = {
        "clients": [("client", "lat", "lon"), ("office", *OFFICE)],
        "visits": ["date visit client care level earliest latest minutes persons".split()],
        "staff": ["date name level start end hourly_wage min_hours break_from break_to break_minutes".split()],
        "worked": ["date visit name start end".split()],
    }
    rows["clients"] += [(name, *where) for name, where, _ in clients]
    for day in range(days):
        date = FIRST_DATE + datetime.timedelta(day)
        today = []
        for client, where, routine in clients:
            for kind, opens in routine:
                if rng.random() < 0.9:
                    visit = len(rows["visits"])
                    window = (clock(opens), clock(opens + 90))
                    rows["visits"].append((date, visit, client, *kind[:2], *window, *kind[2:4]))
                    today.append((visit, where, kind, opens))
        for name, level, wage, (start, end, hours, rest) in team:
            rows["staff"].append((date, name, level, clock(start), clock(end), wage, hours, *rest))
        today.sort(key=lambda visit: (visit[3], -visit[2][1]))
        rows["worked"] += [(date, *done) for done in dispatch(today, team, rng)]
    return rows


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=pathlib.Path)
    parser.add_argument("--days", type=int, default=7)
    parser.add_argument("--visits", type=int, default=48, help="about so many a day")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    made = tables(arguments.days, arguments.visits, random.Random(1))
    for name, rows in made.items():
        with open(arguments.folder / f"{name}.csv", "w", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    main()
