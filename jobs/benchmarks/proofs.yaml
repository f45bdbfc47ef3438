# On the six shipped days: how close is the search to what method exact finds and proves?
instances: [../days/*]
scenarios:
  splitting: [none, optional]
solvers:
  search-1s: {time_limit: 1s}
  exact-30s: {method: exact, time_limit: 30s}
