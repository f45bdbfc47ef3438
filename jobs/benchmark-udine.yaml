# The Mankowska and Italian days against their published records.
instances: [data/udine/mankowska/*, data/udine/italian/*]
solvers:
  search-30s: {time_limit: 30s}
best_known: data/udine/best-known.csv
