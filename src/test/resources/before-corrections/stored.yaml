instances: [days/*]
solvers:
  search: {iterations: 20000}
