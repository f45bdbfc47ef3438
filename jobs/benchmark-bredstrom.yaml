# The days of Bredström and Rönnqvist.
instances: [data/bredstrom/*]
scenarios:
  objective: travel
solvers:
  search-10s: {time_limit: 10s}
seeds: [1, 2, 3]
best_known: data/bredstrom/best-known.csv
