# The 38 days of Bazirha and others with waiting and balance, against the UHHC collection's best values.
instances: [dataset:bazirha-windows]
solvers:
  search-5s: {time_limit: 5s}
seeds: [1, 2, 3]
