# Speed and quality by size, on days that anyone can make:
#   for n in 100 1000; do bin/caresweep generate --visits $n --seed 1 --out jobs/data/generated/$n; done
instances: [data/generated/*]
solvers:
  search-5s: {time_limit: 5s}
  no-subproblem-5s: {time_limit: 5s, subproblem: false}
seeds: [1, 2, 3]
