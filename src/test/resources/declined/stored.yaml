instances: [days/day]
solvers:
  search: {iterations: 200}
  exact: {method: exact}
  routing: {method: routing}
