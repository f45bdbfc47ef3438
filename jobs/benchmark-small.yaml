# The small days, whose optima are mostly proven, with and without splitting.
instances: ["data/split/n[12]0*", data/split/n30-9S-tight]
scenarios:
  splitting: [none, optional]
solvers:
  search-3s: {time_limit: 3s}
seeds: [1]
best_known: data/split/best-known.csv
