# What would splitting save on your own days, in wages and in staff? They need no parts, ranks or particular types.
# Name them with: bin/caresweep sweep jobs/own-days.yaml --instances 'my-days/*' --dry-run
instances: [exports/*]
scenarios:
  objective: [cost, staff]
  splitting: [none, optional]
  split_from: 60       # visits of an hour and more get two parts, in place of any that the files have,
  split_relax: first   # and anyone may do their first half
  split_extra: [0, 10] # minutes for the handover
solvers:
  search: {time_limit: 10s}
seeds: [1, 2, 3]
