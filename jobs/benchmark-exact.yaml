# Proofs on the ten-visit days.
instances: [data/split/n10*]
scenarios:
  splitting: [none, optional]
solvers:
  exact-20s: {method: exact, time_limit: 20s}
seeds: [1, 2, 3]
best_known: data/split/best-known.csv
