# 5,004 runs with one subproblem call each. Watch the process's memory with a fixed heap:
#   JAVA_OPTS="-Xms512m -Xmx512m -XX:+AlwaysPreTouch"
instances: [days/*]
solvers:
  one-call: {iterations: 0}
seeds: 1..834
