# The 21 days of Bazirha and others, against the UHHC collection's best values.
instances: [dataset:bazirha]
solvers:
  search-5s: {time_limit: 5s}
seeds: [1, 2, 3]
