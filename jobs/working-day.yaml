# What splitting saves on a day with a start from home, breaks, overtime and optional visits.
instances: [working-day]
scenarios:
  splitting: [none, optional]
solvers:
  search: {iterations: 5000}
