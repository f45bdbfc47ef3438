# What does splitting save on the benchmark's days as they are, and what is left if a split must be a real handover,
# or if the client must not wait between the parts? docs/splitting.md has the answers.
instances: [dataset:splitting]
scenarios:
  splitting: [none, optional]
  split_apart: [false, true]
  split_gap: [as-is, 0]
solvers:
  search: {iterations: 25000}
seeds: [1, 2, 3]
