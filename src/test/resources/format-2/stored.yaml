instances: [day]
solvers: {quick: {time_limit: 1s, subproblem: false}}
seeds: 1..4
