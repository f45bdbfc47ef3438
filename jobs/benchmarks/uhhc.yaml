# The 24 validation days of the UHHC collection, against its best values.
instances: [dataset:uhhc]
solvers:
  search-60s: {time_limit: 60s}
seeds: [1, 2, 3]
