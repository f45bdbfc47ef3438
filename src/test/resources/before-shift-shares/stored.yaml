instances: [days/*]
scenarios:
  staff_count: [2, 4]
solvers:
  search: {iterations: 200}
