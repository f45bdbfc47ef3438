# One second of search against ten seconds of the two OR-Tools baselines.
instances: ["data/split/n[2-7]*"]
solvers:
  search-1s: {time_limit: 1s}
  routing-10s: {method: routing, time_limit: 10s}
  cp-sat-10s: {method: exact, search_start: false, time_limit: 10s}
best_known: data/split/best-known.csv
