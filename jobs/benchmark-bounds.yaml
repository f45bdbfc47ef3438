# Lower bounds on the twenty-visit days, with splitting.
instances: [data/split/n20*]
solvers:
  exact-60s: {method: exact, time_limit: 60s}
best_known: data/split/best-known.csv
