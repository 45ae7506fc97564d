#!/bin/bash
# Starts or stops a private Slurm of one node, on the loopback address, for the tests of --slurm.
# It needs root. The tests find it through its folder, and never use any other Slurm.
set -euo pipefail

readonly folder=${SATMEMS_SLURM_DIR:-/tmp/satmems-test-slurm}
readonly controller_port=16817 node_port=16818
export SLURM_CONF=$folder/slurm.conf
PATH=$PATH:/usr/sbin

fail() {
  echo "slurm.sh: $1" >&2
  exit 1
}

write_configuration() {
  local host address
  host=$(hostname -s)
  # The daemons listen on the address that the machine's name has.
  address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
  [[ $address == 127.* ]] || fail "$host is not a loopback address in /etc/hosts"
  cat >"$SLURM_CONF" <<END
ClusterName=satmems
SlurmctldHost=$host($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
SlurmctldLogFile=$folder/slurmctld.log
SlurmdLogFile=$folder/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
NodeName=$host NodeAddr=$address CPUs=4
PartitionName=test Nodes=ALL Default=YES State=UP
END
}

# A process id that was left behind may since have gone to another program.
stop_daemon() {
  local id
  id=$(cat "$folder/$1.pid" 2>/dev/null) || return 0
  [[ $(cat "/proc/$id/comm" 2>/dev/null) == "$1" ]] || return 0
  kill "$id"
  for _ in {1..100}; do
    [[ -e /proc/$id/exe ]] || return 0
    sleep 0.1
  done
  kill -KILL "$id"
}

stop() {
  [[ -d $folder ]] || return 0
  [[ -O $folder && -f $folder/munge.key ]] || fail "$folder was not made by this script"
  if [[ -f $folder/ready ]]; then timeout 5 scancel --partition=test || true; fi
  for daemon in slurmd slurmctld munged; do stop_daemon $daemon; done
  rm -rf "$folder"
}

start() {
  [[ $(id -u) == 0 ]] || fail "this needs root"
  stop
  mkdir -m 755 "$folder" "$folder/state" "$folder/spool"
  mungekey --create --keyfile="$folder/munge.key"
  trap stop EXIT
  write_configuration
  munged --force --socket="$folder/munge.socket" --key-file="$folder/munge.key" \
    --pid-file="$folder/munged.pid" --log-file="$folder/munged.log" --seed-file="$folder/munged.seed"
  slurmctld
  slurmd
  for _ in {1..150}; do
    if [[ $(sinfo --noheader --format=%T 2>/dev/null) == idle ]]; then
      trap - EXIT
      touch "$folder/ready"
      return
    fi
    sleep 0.2
  done
  tail -n 20 "$folder"/*.log >&2
  fail "the node did not come up"
}

case ${1:-} in
  start) start ;;
  stop) stop ;;
  *) fail "usage: slurm.sh start|stop" ;;
esac
