# PyVRP beside the search, on least travel. docs/performance.md says how to give it public routing instances.
instances: [../exports/monday]
scenarios: {objective: travel, splitting: none}
solvers:
  search: {time_limit: 5s}
  pyvrp:
    command: [python3, with_pyvrp.py, "{instance}", "{plans}", "{seed}", "{seconds}", "{objective}"]
    files: [with_pyvrp.py]
    time_limit: 5s
seeds: 1..5
