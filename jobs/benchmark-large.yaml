# Days of 200 and 1,000 visits.
instances: [data/large/*]
solvers:
  search-60s: {time_limit: 60s}
seeds: [1, 2, 3]
best_known: data/large/best-known.csv
