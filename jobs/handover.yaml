# At what handover time does splitting stop paying? The days need no parts: the job makes them.
instances: [exports/*]
scenarios:
  splitting: [none, optional]
  split_from: 60               # visits of an hour and more may be split,
  split_relax: first           # and anyone may do their first half
  split_extra: [0, 10, 20, 30] # minutes for the handover
solvers:
  search: {iterations: 5000}
seeds: [1, 2, 3]
