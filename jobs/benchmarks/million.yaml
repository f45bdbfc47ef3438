# 1,008,000 tiny runs in 12,000 cells: does the cost beside solving grow in step? Use JAVA_OPTS=-Xmx2g.
instances: [../days/*]
scenarios:
  splitting: [none, optional]
  staff_count: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
  wages: [1/2/3, 1/2/4, 1/2/5, 1/3/4, 1/3/5, 1/4/5, 2/3/4, 2/3/5, 2/4/5, 3/4/5]
  travel_factor: [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4]
solvers:
  tiny: {iterations: 1, subproblem: false}
seeds: 1..84
