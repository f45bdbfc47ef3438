# How long do 1,000 random days of a plan of 100 visits take? Sweep once, change the noise, and time the next sweep.
# First make the day: bin/caresweep generate --visits 100 --seed 1 --out day-100
instances: [../../day-100]
solvers:
  quick: {iterations: 200, subproblem: false}
seeds: 1..4000
replay: {travel: 0.25, care: 0.1, days: 1000, grace: 5}
