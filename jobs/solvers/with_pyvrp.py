"""PyVRP 0.13 on the days that it can model exactly. It declines the others.

Usage: with_pyvrp.py DAY PLANS SEED SECONDS OBJECTIVE
"""

import csv
import json
import sys
import time
from pathlib import Path

day, plans_file, seed, seconds, objective = sys.argv[1:]
# Python's own start counts too, and the last plan must be written within the limit.
deadline = time.monotonic() + float(seconds) - 0.1
plans = open(plans_file, "a", encoding="utf-8")
OPEN, NO_ROUTE = 2**63 - 1, 2**31 - 1  # How the files write an open end, and an impossible leg.


def tell(**line):
    print(json.dumps(line), file=plans, flush=True)


def decline_if(condition, what):
    if condition:
        tell(declined=f"this PyVRP model has no {what}")
        sys.exit()


def lines(name):
    return Path(day, name).read_text(encoding="utf-8").splitlines()


def number(row, key, default=0.0):
    return float(row.get(key) or default)


decline_if(not Path(day).is_dir(), "Udine or UHHC days")
decline_if(objective == "staff", "objective staff")
rows = dict(enumerate(csv.DictReader(lines("visits.csv")), 1))
staff = {i: row for i, row in enumerate(csv.DictReader(lines("staff.csv")), 1) if int(row["num"])}
last = max(i for i, row in rows.items() if not number(row, "is_point"))


def price(row, v):
    """What it costs if someone of this staff row performs the visit; None if they may not."""
    visit, preferred = rows[v], rows[v].get("preferred_staff", "").split()
    if visit["Q" + staff[row]["qual_type"]] != "1" or str(row) in visit.get("excluded_staff", "").split():
        return None
    if not preferred or str(row) in preferred:
        return 0.0
    return float(visit["preference_price"]) if visit["preference_price"] else None


def is_possible(v):
    return any(price(row, v) is not None for row in staff)


parts = [v for v in range(2, last) if rows[v]["split_part"] == "1"]
visits = [v for v in range(2, last) if rows[v]["split_part"] == "0" and is_possible(v)]
links = [line.split()[:2] for line in lines("temp_dep.txt") if line[0].isdigit()]
decline_if(any(is_possible(v) and is_possible(v + 1) for v in parts), "split visits; it takes splitting: none")
decline_if(any(int(u) in visits and int(v) in visits for u, v in links), "dependencies between visits")
decline_if(any(rows[v].get("lb_tw2") for v in visits), "visits with several windows")
decline_if(any(number(row, "break_dur") for row in staff.values()), "breaks")
premiums = [row for row in staff.values() if number(row, "max_overtime") and number(row, "overtime_factor") != 1]
decline_if(premiums and objective == "cost", "premium for overtime")
for term in "min_paid", "shift_cost":
    decline_if(any(number(row, term) for row in staff.values()) and objective == "cost", term)
if not visits:
    tell(routes=[])
    sys.exit()

# Only now, so that a day is declined at once.
import numpy as np
import pyvrp
from pyvrp.search import NODE_OPERATORS, ROUTE_OPERATORS, LocalSearch, compute_neighbours


def scale_of(numbers):
    """PyVRP's numbers are whole. The files have six decimals at most."""
    known = np.array(numbers, dtype=float)
    known = known[known < OPEN]
    return next((10**d for d in range(6) if np.allclose(known, known.round(d), rtol=0, atol=1e-8)), 10**6)


ends = {i: (int(number(row, "start_id", 1)), int(number(row, "end_id", last))) for i, row in staff.items()}
depots = sorted({place for pair in ends.values() for place in pair})
places = depots + visits
index = np.array(places) - 1
legs = np.loadtxt(Path(day, "travel_times.txt"), dtype=float, ndmin=2)[np.ix_(index, index)]
np.fill_diagonal(legs, 0)
shifts = {
    i: (
        max(number(row, "ear_start"), number(rows[1], "lb_tw")),
        min(number(row, "lat_end") + number(row, "max_overtime"), number(rows[last], "ub_tw")),
    )
    for i, row in staff.items()
}
times = [number(rows[v], key) for v in visits for key in ("lb_tw", "ub_tw", "dur")] + list(sum(shifts.values(), ()))
wages = {i: number(row, "wage") if objective == "cost" else 0 for i, row in staff.items()}
prices = [number(rows[v], key) for v in visits for key in ("skip_price", "preference_price")]
tick = scale_of(np.concatenate([times, legs.ravel()]))
coin = max(tick * scale_of(list(wages.values())), scale_of(prices))
longest = legs[legs < NO_ROUTE].max()
horizon = max(t for t in times if t < OPEN) + longest + sum(number(rows[v], "dur") + longest for v in visits)


def ticks(moment):
    return round(min(moment, horizon) * tick)


# Staff rows that may perform the same visits at the same prices share a profile, in which other visits are too far.
terms = {i: (0.0,) * len(depots) + tuple(price(i, v) for v in visits) for i in staff}
profiles = list(dict.fromkeys(terms.values()))
durations, distances = [], []
for profile in profiles:
    barred = np.array([cost is None for cost in profile])
    impossible = (legs >= NO_ROUTE) | barred | barred[:, None]
    cost = np.where(impossible, 0, (legs if objective == "travel" else 0) + np.array([cost or 0 for cost in profile]))
    for matrices, matrix in (durations, np.where(impossible, 2 * horizon, legs) * tick), (distances, cost * coin):
        np.fill_diagonal(matrix, 0)
        matrices.append(matrix.round().astype(np.int64))

on_duty = [i for i in staff if shifts[i][0] <= shifts[i][1]]
data = pyvrp.ProblemData(
    clients=[
        pyvrp.Client(
            0,
            0,
            service_duration=ticks(number(rows[v], "dur")),
            tw_early=ticks(number(rows[v], "lb_tw")),
            tw_late=ticks(number(rows[v], "ub_tw")),
            prize=round(number(rows[v], "skip_price") * coin),
            required=not rows[v].get("skip_price"),
        )
        for v in visits
    ],
    depots=[pyvrp.Depot(0, 0) for _ in depots],
    vehicle_types=[
        pyvrp.VehicleType(
            num_available=min(int(staff[i]["num"]), len(visits)),
            start_depot=depots.index(ends[i][0]),
            end_depot=depots.index(ends[i][1]),
            tw_early=ticks(shifts[i][0]),
            tw_late=ticks(shifts[i][1]),
            unit_duration_cost=round(wages[i] * coin / tick),
            profile=profiles.index(terms[i]),
        )
        for i in on_duty
    ],
    distance_matrices=distances,
    duration_matrices=durations,
)


def route_of(route):
    stops = [stop for stop in route.schedule() if stop.location >= len(depots)]
    return {
        "staff_row": on_duty[route.vehicle_type()],
        "visits": [{"id": places[stop.location], "start": stop.start_service / tick} for stop in stops],
    }


class Watched:
    """PyVRP's local search, with an eye on its results. Writing plans gets a fiftieth of the time at most."""

    def __init__(self, rng):
        self.search = LocalSearch(data, rng, compute_neighbours(data))
        for operator in NODE_OPERATORS:
            if operator.supports(data):
                self.search.add_node_operator(operator(data))
        for operator in ROUTE_OPERATORS:
            if operator.supports(data):
                self.search.add_route_operator(operator(data))
        self.least, self.unwritten, self.next_write, self.iterations = float("inf"), None, 0, 0

    def __call__(self, solution, evaluator, exhaustive=False):
        found = self.search(solution, evaluator, exhaustive)
        if found.is_feasible() and evaluator.cost(found) < self.least:
            self.least, self.unwritten = evaluator.cost(found), found
        return found

    def is_over(self, _):
        now = time.monotonic()
        if self.unwritten is not None and (now >= self.next_write or now >= deadline):
            tell(routes=[route_of(route) for route in self.unwritten.routes()], iterations=self.iterations)
            self.unwritten, self.next_write = None, now + 50 * (time.monotonic() - now)
        self.iterations += 1
        return now >= deadline


# These are the steps of pyvrp.solve, which tells nobody of a plan before its end. A penalty is per tick, like a wage.
rng = pyvrp.RandomNumberGenerator(seed=int(seed) % 2**32)
search = Watched(rng)
usual = pyvrp.PenaltyParams()
highest = max(usual.max_penalty, 100 * max(1, *wages.values()) * coin / tick)
penalties = pyvrp.PenaltyManager.init_from(data, pyvrp.PenaltyParams(max_penalty=highest))
first = search(pyvrp.Solution.make_random(data, rng), penalties.max_cost_evaluator(), exhaustive=True)
result = pyvrp.IteratedLocalSearch(data, penalties, rng, search, first).run(search.is_over, collect_stats=False)
tell(iterations=result.num_iterations)
