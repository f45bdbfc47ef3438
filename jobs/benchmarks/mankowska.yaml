# The 70 days of Mankowska, Meisel and Bierwirth, against the 2023 table.
instances: [dataset:mankowska]
solvers:
  search-30s: {time_limit: 30s}
seeds: [1, 2, 3]
