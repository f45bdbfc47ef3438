# The search with and without its subproblem, against the two OR-Tools baselines and method exact.
instances: ["dataset:bredstrom/*[SL]"]
scenarios:
  objective: travel
solvers:
  search-1s: {time_limit: 1s}
  no-subproblem-1s: {time_limit: 1s, subproblem: false}
  routing-10s: {method: routing, time_limit: 10s}
  cp-sat-10s: {method: exact, search_start: false, time_limit: 10s}
  exact-10s: {method: exact, time_limit: 10s}
