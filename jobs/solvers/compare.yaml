# The two example solvers beside the search. docs/your-solver.md says how to build greedy.jar.
instances: [../days/*]
solvers:
  search: {time_limit: 1s}
  python:
    command: [python3, greedy.py, "{instance}", "{plans}", "{seed}", "{seconds}", "{objective}", "{noise}"]
    files: [greedy.py]
    params: {noise: 20}
    time_limit: 1s
  java: {class: Greedy, jar: greedy.jar, params: {noise: 20}, time_limit: 1s}
seeds: [1, 2]
