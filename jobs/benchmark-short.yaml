# One second of search, with and without its subproblem.
instances: ["data/split/n[2-7]*"]
solvers:
  search-1s: {time_limit: 1s}
  no-subproblem-1s: {time_limit: 1s, subproblem: false}
seeds: [1, 2, 3]
best_known: data/split/best-known.csv
