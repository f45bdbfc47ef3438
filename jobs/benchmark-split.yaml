# Plan quality on the split set; docs/performance.md says what belongs in data/.
instances: [data/split/*]
solvers:
  search-10s: {time_limit: 10s}
seeds: [1, 2, 3]
best_known: data/split/best-known.csv
