# The 60 days of the splitting benchmark, against their best known costs.
instances: [dataset:splitting]
solvers:
  search-1s: {time_limit: 1s}
  search-5s: {time_limit: 5s}
