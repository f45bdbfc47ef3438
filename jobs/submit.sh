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

# The settings of a properties file, as lines of key=value.
settings_in() {
  [ ! -r "$1" ] || tr '\r' '\n' <"$1" |
    sed -nE 's/[[:space:]]+$//; s/^[[:space:]]*([^#![:space:]=:][^[:space:]=:]*)[[:space:]]*[=:]?[[:space:]]*/\1=/p'
  echo
}

# The same for what spark-submit will get from the site and the caller, the strongest last.
given_settings() {
  local option name='' file='' site=yes flags=''
  for option in ${options[@]+"${options[@]}"}; do
    if [[ -z $name && $option == --*=* ]]; then
      name=${option%%=*} option=${option#*=}
    fi
    case $name in
      --conf | -c) flags+=$option$'\n' ;;
      --master) flags+=spark.master=$option$'\n' ;;
      --executor-memory) flags+=spark.executor.memory=$option$'\n' ;;
      --num-executors) flags+=spark.executor.instances=$option$'\n' ;;
      --properties-file) file=$option site='' ;;
    esac
    name=''
    [[ $option != -* || $option == *=* ]] || name=$option
  done
  if [[ -n $site || " ${options[*]} " == *' --load-spark-defaults '* ]]; then
    settings_in "${SPARK_CONF_DIR:-${SPARK_HOME:-$(dirname "$(realpath "$(command -v "$submit")")")/..}/conf}/spark-defaults.conf"
  fi
  settings_in "$file"
  echo "$flags"
}

given=$'\n'$(given_settings)
is_given() { [[ $given == *$'\n'"$1="* ]]; }
master=$(sed -n 's/^spark\.master=//p' <<<"$given" | tail -n 1)

applies() {
  case $1 in
    spark.executor.cores) ! is_given spark.executor.memory && ! is_given spark.task.cpus ;;
    spark.dynamicAllocation.*) [ "$master" = yarn ] && ! is_given spark.executor.instances && ! is_given spark.dynamicAllocation.enabled ;;
  esac
}

# --conf would beat the site's files, so a default is passed only where they are silent.
defaults=()
while read -r setting; do
  if [ -n "$setting" ] && ! is_given "${setting%%=*}" && applies "${setting%%=*}"; then
    defaults+=(--conf "$setting")
  fi
done < <(settings_in "$home/conf/spark.conf")

jar=${CARESWEEP_JAR:-$home/lib/caresweep.jar}
if [ -z "${CARESWEEP_JAR:-}" ] && [ -f "$home/pom.xml" ]; then
  # The launcher builds what is missing or stale.
  "$home/bin/caresweep" --version >/dev/null
  jar=$home/target/lib/caresweep.jar
fi

exec "$submit" --class caresweep.cli.Main ${defaults[@]+"${defaults[@]}"} ${options[@]+"${options[@]}"} "$jar" sweep "$@"
