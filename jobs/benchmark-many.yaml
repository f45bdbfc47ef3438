# 100,000 tiny runs: what does a run cost beside its solving? Use JAVA_OPTS=-Xmx1g.
instances: [days/day-1, days/day-2]
scenarios:
  splitting: [none, optional]
solvers:
  tiny: {iterations: 1, subproblem: false}
seeds: 1..25000
