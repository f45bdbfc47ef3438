# PyVRP beside the search. docs/solver-examples.md says what it needs, and makes larger days for it.
instances: [../exports/monday]
scenarios: {splitting: none}
solvers:
  search: {time_limit: 2s + 20ms/visit}
  pyvrp:
    command: [python3, with_pyvrp.py, "{instance}", "{plans}", "{seed}", "{seconds}", "{objective}"]
    files: [with_pyvrp.py]
    time_limit: 2s + 20ms/visit
seeds: 1..3
