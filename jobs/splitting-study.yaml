# A full study to copy from: what does splitting save, under which care mix, staff mix and objective?
# Its days need parts, ranks in ord_qual and three types of caregiver; own-days.yaml takes days without them.
# Point "instances" at your own days. See its size first with: bin/caresweep sweep jobs/splitting-study.yaml --dry-run
instances: [days/*]
scenarios:
  splitting: [none, optional, all]
  # Shares of the visits that need level 1, 2 and 3.
  visit_mix: [50/25/25, 1/1/1, 25/25/50]
  # Shares of the team of type 1, 2 and 3.
  staff_mix: [35/25/40, 20/20/60, 0/0/100]
  objective: [cost, travel]
solvers:
  search: {time_limit: 10s}
seeds: [1, 2, 3]
