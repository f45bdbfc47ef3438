# 240 runs of a second: what share of the cores' time goes to solving?
instances: [../days/*]
solvers:
  search-1s: {time_limit: 1s}
seeds: 1..40
