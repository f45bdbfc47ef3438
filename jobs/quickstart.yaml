# What does splitting save, under three staff mixes? 108 short runs on generated days.
instances: [days/*]
scenarios:
  splitting: [none, optional]
  # Shares of the team by type, from the least to the most qualified.
  staff_mix: [35/25/40, 20/20/60, 0/0/100]
solvers:
  # An iteration budget gives the same plans, however fast the machine is.
  search: {iterations: 10000}
# Several seeds show how much of a saving is the search's noise.
seeds: [1, 2, 3]
