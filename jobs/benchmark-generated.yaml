# Speed and quality by size, on days that anyone can make:
#   for n in 100 300 1000; do bin/caresweep generate --visits $n --seed 1 --out jobs/data/generated/$n; done
instances: [data/generated/*]
solvers:
  search-10s: {time_limit: 10s}
  no-subproblem-10s: {time_limit: 10s, subproblem: false}
seeds: [1, 2, 3]
