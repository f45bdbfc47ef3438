# The same days with two halves that add up to their whole, so that no saving can come from less care.
instances: [dataset:splitting]
scenarios:
  splitting: [none, optional]
  split_from: 75             # about an hour, in the unit of these days
  split_relax: [none, first] # both halves need the visit's level, or anyone may do the first
  split_apart: [false, true]
solvers:
  search: {iterations: 25000}
seeds: [1, 2, 3]
