#!/usr/bin/env bash
# irace calls this with CONFIGURATION INSTANCE_NUMBER SEED INSTANCE FLAGS..., and reads one number.
set -euo pipefail
seed=$3 day=$4
shift 4

code=0
output=$("${CARESWEEP:-caresweep}" solve "$day" --seed "$seed" --time-limit "${TIME_LIMIT:-1s}" "$@" 2>&1) || code=$?
case $code in
  0) sed -En 's/^(FEASIBLE|OPTIMAL): [a-z]+ ([0-9.]+).*/\2/p' <<<"$output" ;;
  # No complete plan: worse than any value. With Inf, irace would drop the configuration after one such run.
  3) echo 1e15 ;;
  *) echo "$output" >&2 && exit "$code" ;;
esac
