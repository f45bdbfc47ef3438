# Proofs that four days have no plan without splitting.
instances: ["data/split/n[23]0*-tight"]
scenarios:
  splitting: none
solvers:
  exact-20s: {method: exact, time_limit: 20s}
seeds: [1, 2, 3]
