# The 140 days of Kummer and others, against the 2023 table.
instances: [dataset:kummer]
solvers:
  search-30s: {time_limit: 30s}
seeds: [1, 2, 3]
