# The questions of van Montfort and others, on the splitting benchmark: what does splitting do for the cost, the staff
# needed, the days that have a plan and the time worked at one's own level? docs/splitting.md has the answers.
instances: [dataset:splitting]
scenarios:
  objective: [cost, staff]
  splitting: [none, optional]
  # Shares of the visits that need level 1, 2 and 3.
  visit_mix: [50/25/25, 1/1/1, 25/25/50]
  # Shares of the team of type 1, 2 and 3.
  staff_mix: [35/25/40, 20/20/60, 0/0/100]
solvers:
  search: {iterations: 25000}
seeds: [1, 2, 3]
