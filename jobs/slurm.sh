#!/usr/bin/env bash
# Runs or resumes a sweep on a Spark of its own, inside a Slurm allocation.
#
#   sbatch [SBATCH OPTIONS] jobs/slurm.sh JOB.yaml [SWEEP OPTIONS]
#   sbatch --nodes 4 --cpus-per-task 32 --mem-per-cpu 2G --time 8:00:00 jobs/slurm.sh jobs/splitting-study.yaml
#
# SPARK_HOME names the site's Spark; without it, caresweep's own is used. See docs/sites.md.
#SBATCH --job-name=caresweep
#SBATCH --signal=B:USR1@120
set -euo pipefail

# The exit code of a sweep that was stopped with runs left to do.
readonly UNFINISHED=75

say() { echo "slurm.sh: $1" >&2; }
fail() {
  say "$1"
  exit 2
}

# sbatch runs a copy of this script, but remembers where the original is.
find_home() {
  local script
  if [ -n "${CARESWEEP_HOME:-}" ]; then
    [ -x "$CARESWEEP_HOME/bin/caresweep" ] || fail "CARESWEEP_HOME has no bin/caresweep"
    realpath "$CARESWEEP_HOME"
    return
  fi
  for script in "${BASH_SOURCE[0]}" "$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=\(.*slurm\.sh\).*/\1/p')"; do
    if script=$(realpath -e "$script" 2>/dev/null) && [ -x "${script%/*/*}/bin/caresweep" ]; then
      echo "${script%/*/*}"
      return
    fi
  done
  fail "caresweep was not found; set CARESWEEP_HOME to its folder, which all nodes must see"
}

# Becomes a JVM with so many MB of heap that runs a class of Spark's, so call it in the background.
spark() {
  local heap=$1
  shift
  export LOG4J_CONFIGURATION_FILE=$home/conf/log4j2.properties
  [ -z "${SPARK_HOME:-}" ] || SPARK_DAEMON_MEMORY=${heap}m exec "$SPARK_HOME/bin/spark-class" "$@"
  SPARK_HOME=$lib/spark SPARK_SCALA_VERSION=2.13 exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$home/conf/java.options" \
    "-Xmx${heap}m" -cp "$lib/spark/jars/*${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}" "$@"
}

is_alive() { kill -0 "$1" 2>/dev/null; }

# A folder on this node that only this user can enter. It goes when the script ends, as does the daemon.
make_private_folder() {
  private=$(mktemp -d "${TMPDIR:-/tmp}/caresweep-slurm-XXXXXX")
  export SPARK_LOCAL_DIRS=$private
  trap clean_up EXIT
}

# shellcheck disable=SC2317 # The trap calls it.
clean_up() {
  trap '' TERM INT USR1
  # The workers stop when their input ends, and would complain if the master went first.
  exec 3>&-
  [ -z "${workers:-}" ] || wait "$workers" || true
  [ -z "${daemon:-}" ] || kill "$daemon" 2>/dev/null || true
  wait
  rm -rf "$private"
}

# What each node runs. The settings come on standard input, where no other user sees the secret.
run_worker() {
  local url=$1 cores=$SLURM_CPUS_ON_NODE heap=$2 settings
  make_private_folder
  IFS= read -r -d '' settings
  printf '%s\n' "$settings" >"$private/spark.conf"
  spark 256 org.apache.spark.deploy.worker.Worker --properties-file "$private/spark.conf" --port 0 --webui-port 0 \
    --cores "$cores" --memory "$((cores * heap))m" --work-dir "$private/work" "$url" &
  daemon=$!
  # A code over 128 means that the second has passed, and the input has not ended.
  while read -r -t 1 || [ $? -gt 128 ]; do
    is_alive "$daemon" || fail "Spark's worker on $SLURMD_NODENAME has ended; CARESWEEP_LOG=warn shows why"
  done
}

# Sets the cores in all and the most on one node, the MB that each core has at least, and the MB of the driver's node.
measure_allocation() {
  local group groups here nodes first=''
  cores=0 most=0
  # Such as 32(x3),8.
  IFS=, read -r -a groups <<<"$SLURM_JOB_CPUS_PER_NODE"
  for group in "${groups[@]}"; do
    read -r here nodes <<<"${group//[(x)]/ }"
    first=${first:-$here} most=$((here > most ? here : most)) cores=$((cores + here * ${nodes:-1}))
  done
  if [ "${SLURM_MEM_PER_CPU:-0}" -gt 0 ]; then
    core_memory=$SLURM_MEM_PER_CPU
  elif [ "${SLURM_MEM_PER_NODE:-0}" -gt 0 ]; then
    core_memory=$((SLURM_MEM_PER_NODE / most))
  else
    core_memory=$(($(awk '/^MemTotal/ {print $2}' /proc/meminfo) / 1024 / $(nproc --all)))
  fi
  [ "$core_memory" -ge 1000 ] || fail "each core has $core_memory MB, and needs 1000; ask for --mem-per-cpu 2G"
  first_memory=$((first * core_memory))
}

# Half of the memory is the executors' heap. The rest is for OR-Tools, external solvers and the driver.
size_spark() {
  local site=${SPARK_CONF_DIR:-${SPARK_HOME:+$SPARK_HOME/conf}}
  defaults=$(cat "$home/conf/spark.conf")
  [[ -z $site || ! -r $site/spark-defaults.conf ]] || defaults+=$'\n'$(cat "$site/spark-defaults.conf")
  run_cores=$(sed -nE 's/^\s*spark\.task\.cpus[[:space:]=:]+([1-9][0-9]*).*/\1/p' <<<"$defaults" | tail -n 1)
  run_cores=${run_cores:-1}
  [ "$run_cores" -le "$most" ] || fail "spark.task.cpus is $run_cores, but no node has that many; ask for --cpus-per-task $run_cores"
  core_heap=$((core_memory / 2))
  driver_heap=$((first_memory / 4 > 1024 ? first_memory / 4 : 1024))
}

# Of two lines with one key the later counts, so no default can undo these.
write_settings() {
  cat >"$private/spark.conf" <<END
$defaults

spark.driver.memory ${driver_heap}m
spark.executor.memory $((run_cores * core_heap))m
spark.executor.cores $run_cores
spark.executor.defaultJavaOptions -XX:ActiveProcessorCount=$run_cores
spark.cores.max $((cores / run_cores * run_cores))
spark.dynamicAllocation.enabled false
spark.shuffle.service.enabled false
spark.deploy.recoveryMode NONE

# Any free port, so that jobs can share a node.
spark.driver.port 0
spark.blockManager.port 0
spark.driver.blockManager.port 0

spark.authenticate true
spark.authenticate.secret $(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')
spark.network.crypto.enabled true

# The secret guards neither the REST server nor the web pages. Those of the master and the workers cannot be turned
# off, but no request is as small as this.
spark.master.rest.enabled false
spark.ui.enabled false
spark.ui.requestHeaderSize 1b
spark.ui.killEnabled false
spark.master.ui.decommission.allow.mode DENY
END
}

start_master() {
  touch "$private/master.log"
  CARESWEEP_LOG=info spark 512 org.apache.spark.deploy.master.Master --properties-file "$private/spark.conf" \
    --port 0 --webui-port 0 >>"$private/master.log" 2>&1 &
  daemon=$!
  until grep -q 'elected leader' "$private/master.log"; do
    is_alive "$daemon" || fail "Spark's master did not start:"$'\n'"$(tail -n 20 "$private/master.log")"
    [ -z "$stop" ] || leave_unfinished
    sleep 0.2 || true
  done
  url=$(grep -m 1 -o 'spark://[^ ]*' "$private/master.log")
}

start_workers() {
  mkfifo "$private/input"
  # One task a node, with all that the job has there, however the job was asked for.
  env -u SLURM_CPUS_PER_TASK -u SRUN_CPUS_PER_TASK -u SLURM_TRES_PER_TASK CARESWEEP_HOME="$home" \
    srun --nodes "$SLURM_JOB_NUM_NODES" --ntasks "$SLURM_JOB_NUM_NODES" --ntasks-per-node 1 --whole --cpu-bind none \
    --export ALL --mpi none --no-kill --kill-on-bad-exit=0 --wait 0 \
    "$home/jobs/slurm.sh" --worker "$url" "$core_heap" <"$private/input" &
  workers=$!
  exec 3>"$private/input"
  printf '%s\0' "$(cat "$private/spark.conf")" >&3
}

leave_unfinished() {
  say "stopped because $stop; finished runs are kept, and submitting the same job again resumes"
  exit $UNFINISHED
}

run_sweep() {
  local driver code=0
  spark "$driver_heap" org.apache.spark.deploy.SparkSubmit --properties-file "$private/spark.conf" --master "$url" \
    --deploy-mode client --class caresweep.cli.Main "$lib/caresweep.jar" sweep "$@" 3>&- &
  driver=$!
  while is_alive "$driver" && [ -z "$stop" ]; do
    sleep 0.5 || true
    # The sweep would wait for executors until the wall time.
    is_alive "$workers" || stop=${stop:-"Spark's workers have ended"}
  done
  trap '' USR1 TERM INT
  kill "$driver" 2>/dev/null || true
  wait "$driver" || code=$?
  # A sweep that has ended well meanwhile keeps its own code.
  [[ -z $stop || $code == [03] ]] || leave_unfinished
  exit "$code"
}

[[ -n ${SLURM_JOB_ID:-} && $# -gt 0 ]] || fail "usage: sbatch [SBATCH OPTIONS] slurm.sh JOB.yaml [SWEEP OPTIONS]"
home=$(find_home)
lib=$home/lib
[ ! -f "$home/pom.xml" ] || lib=$home/target/lib

if [ "$1" = --worker ]; then
  run_worker "$2" "$3"
  exit
fi

stop=''
trap 'stop="the wall time is near"' USR1
trap 'stop=${stop:-"Slurm is ending the job"}' TERM INT
[[ -z ${SPARK_HOME:-} || -x $SPARK_HOME/bin/spark-class ]] || fail "SPARK_HOME has no bin/spark-class"
measure_allocation
size_spark
# The launcher says if Java is missing, and builds a checkout that is stale.
greeting=$("$home/bin/caresweep" --version) || fail "caresweep does not start on $(hostname)"$'\n'"$greeting"
make_private_folder
write_settings
start_master
start_workers
say "Spark runs at $url; nodes: $SLURM_JOB_NUM_NODES, cores: $cores, heap: $core_heap MB a core and $driver_heap MB for the driver"
run_sweep "$@"
