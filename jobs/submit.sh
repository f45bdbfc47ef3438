#!/usr/bin/env bash
# Runs a sweep through spark-submit, with the defaults in conf/spark.conf.
#
#   jobs/submit.sh [SPARK-SUBMIT OPTIONS --] JOB.yaml [SWEEP OPTIONS]
#   jobs/submit.sh --master spark://host:7077 -- jobs/splitting-study.yaml --out /shared/study
#
# CARESWEEP_JAR names another place for the jar, such as one that a remote driver can reach.
set -euo pipefail
home=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

fail() {
  echo "submit.sh: $1" >&2
  exit 2
}

options=()
# The site's spark-defaults.conf still applies under these, and the caller's options over them.
while read -r key value; do
  case $key in '' | '#'*) ;; *) options+=(--conf "$key=$value") ;; esac
done <"$home/conf/spark.conf"

if [[ ${1:-} == -* ]]; then
  while [ $# -gt 0 ] && [ "$1" != -- ]; do
    options+=("$1")
    shift
  done
  [ $# -eq 0 ] || shift
fi
[ $# -gt 0 ] || fail "usage: submit.sh [SPARK-SUBMIT OPTIONS --] JOB.yaml [SWEEP OPTIONS]"

submit=${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit
command -v "$submit" >/dev/null || fail "spark-submit was not found; set SPARK_HOME"

jar=${CARESWEEP_JAR:-$home/lib/caresweep.jar}
if [ -z "${CARESWEEP_JAR:-}" ] && [ -f "$home/pom.xml" ]; then
  # The launcher builds what is missing or stale.
  "$home/bin/caresweep" --version >/dev/null
  jar=$home/target/lib/caresweep.jar
fi

exec "$submit" --class caresweep.cli.Main "${options[@]}" "$jar" sweep "$@"
