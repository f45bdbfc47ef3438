# The 50 days of Bredström and Rönnqvist, against their published travel times.
instances: [dataset:bredstrom]
scenarios:
  objective: travel
solvers:
  search-1s: {time_limit: 1s}
  search-10s: {time_limit: 10s}
seeds: [1, 2, 3]
