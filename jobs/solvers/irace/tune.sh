#!/usr/bin/env bash
# Tunes the search with irace in a new folder: tune.sh FOLDER [IRACE_OPTION...]
set -euo pipefail
here=$(CDPATH='' cd -P -- "$(dirname "$0")" && pwd)
export CARESWEEP=${CARESWEEP:-$here/../../../bin/caresweep}
folder=${1:?name a new folder, as in: tune.sh results/irace --parallel 2}
shift

mkdir -p -- "$(dirname -- "$folder")"
mkdir -- "$folder"
cp -- "$here"/{scenario.txt,parameters.txt,defaults.txt,target-runner.sh} "$folder"
cd -- "$folder"
chmod +x target-runner.sh

# Put your own days here, under names without spaces. None may be in both sets.
generate() {
  for seed in "${@:2}"; do
    "$CARESWEEP" generate --visits 80 --seed "$seed" --out "$1/day-$seed" >/dev/null
    echo "$1/day-$seed" >>"$1.txt"
  done
}
generate train {1..8}
generate test {101..106}

Rscript -e 'invisible(irace::irace.cmdline())' --scenario scenario.txt "$@"

# irace tests the winner alone. A sweep says whether it beats the defaults on days that it has not seen.
params=$(Rscript -e 'load("irace.Rdata")' \
  -e 'best <- irace::removeConfigurationsMetaData(irace::getFinalElites(iraceResults, n = 1))' \
  -e 'cat(paste0(names(best), ": ", best, collapse = ", "))')
cat >test.yaml <<JOB
instances: [test/*]
solvers:
  default: {time_limit: ${TIME_LIMIT:-1s}}
  tuned: {time_limit: ${TIME_LIMIT:-1s}, params: {$params}}
seeds: 1..5
JOB
"$CARESWEEP" sweep test.yaml --out results
