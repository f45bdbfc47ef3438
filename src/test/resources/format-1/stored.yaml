instances: [day]
solvers: {quick: {iterations: 100}}
seeds: 1..4
