# Does the saving survive a real day? docs/splitting.md has the answer. The noise is an assumption: change it, and
# sweep again, which solves nothing.
instances: [dataset:splitting]
scenarios:
  - splitting: [none, optional]    # the benchmark's own parts
    buffer: [0, 0.025, 0.05, 0.1, 0.15]
  - splitting: optional            # halves that add up to their whole, of which anyone may do the first
    split_from: 75
    split_relax: first
    buffer: [0, 0.025, 0.05, 0.1, 0.15]
solvers:
  search: {iterations: 25000}
seeds: [1, 2, 3]
replay: {travel: 0.25, care: 0.1, days: 1000, grace: 5}
