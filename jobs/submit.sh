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

# The same for what spark-submit will get from the environment, the site and the caller, the strongest last.
given_settings() {
  local option name='' file='' site=yes flags=''
  [ -z "${MASTER:-}" ] || echo "spark.master=$MASTER"
  [ -z "${DEPLOY_MODE:-}" ] || echo "spark.submit.deployMode=$DEPLOY_MODE"
  for option in ${options[@]+"${options[@]}"}; do
    if [[ -z $name && $option == --*=* ]]; then
      name=${option%%=*} option=${option#*=}
    fi
    case $name in
      --conf | -c) flags+=$option$'\n' ;;
      --master) flags+=spark.master=$option$'\n' ;;
      --executor-memory) flags+=spark.executor.memory=$option$'\n' ;;
      --num-executors) flags+=spark.executor.instances=$option$'\n' ;;
      --deploy-mode) flags+=spark.submit.deployMode=$option$'\n' ;;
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
value_of() { sed -n "s/^$1=//p" <<<"$given" | tail -n 1; }
master=$(value_of spark.master)

# Spark's own defaults would start two executors of one core, and lose the results with the driver's pod.
check_kubernetes() {
  is_given spark.executor.instances || [ "$(value_of spark.dynamicAllocation.enabled)" = true ] ||
    fail "Kubernetes would start just two executors; give --num-executors, one for each core that the sweep may use"
  [ "$(value_of spark.submit.deployMode)" = cluster ] || return 0
  local word previous='' out=''
  for word in "$@"; do
    [[ $previous != --out && $word != --out=* ]] || out=${word#--out=}
    previous=$word
  done
  if [[ $out != *://* || $out == file:* ]] && ! { has_volume driver && has_volume executor; }; then
    fail "the results would be lost with the pods; give --out a folder in an object store, on HDFS, or on a volume of the driver and the executors (see docs/sites.md)"
  fi
  is_given spark.kubernetes.authenticate.driver.serviceAccountName || is_given spark.kubernetes.driver.podTemplateFile ||
    echo "submit.sh: warning: the default service account may seldom create pods; name one that may in spark.kubernetes.authenticate.driver.serviceAccountName" >&2
  # Where docker/Dockerfile puts it.
  : "${CARESWEEP_JAR:=local:///opt/caresweep/lib/caresweep.jar}"
}
has_volume() { [[ $given == *$'\n'"spark.kubernetes.$1.volumes."* ]] || is_given "spark.kubernetes.$1.podTemplateFile"; }
[[ $master != k8s://* ]] || check_kubernetes "$@"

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
