# Does the saving on the made-up agency's week survive a real day? docs/splitting.md has the answer.
# First make the days: bin/caresweep import jobs/agency-week --out week
instances: ['../week/????-??-??']
scenarios:
  splitting: [none, optional]
  buffer: [0, 0.025, 0.05, 0.1, 0.15]
  split_from: 60
  split_relax: first
  split_extra: 5
  split_gap: 15
solvers:
  search: {iterations: 50000}
seeds: 1..5
replay: {travel: 0.25, care: 0.1, days: 1000, grace: 5}
