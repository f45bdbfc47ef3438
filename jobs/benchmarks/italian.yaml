# The 30 Italian days of Ceschia and others, against the 2023 table.
instances: [dataset:italian]
solvers:
  search-30s: {time_limit: 30s}
seeds: [1, 2, 3]
