#!/bin/sh
# Crosses static and dynamic rewards with static and dynamic times, as section 7 (iii) of
# Reyes-Rubiano et al. (2020) proposes. Run it from the repository's root, with the set chao installed.
set -eu

runs=${RUNS:-reports/local/dynamics}
times=lognormal,rush-hour,per-zone

# Twelve instances that nothing was tuned on, from each of Chao's sets 4 to 7.
instances=p4.2.d,p4.2.m,p4.3.o,p4.4.n,p5.2.r,p5.3.t,p5.4.m,p6.2.l,p6.3.k,p7.2.k,p7.3.n,p7.4.p

sweep() {
  folder=$1
  shift
  ./topbench sweep --instances "$instances" --time 1 --no-report --out "$runs/$folder" "$@"
}

sweep crossed --algorithm lns,lns-lh --learner mean,pooled,oracle --observations 30 \
  --rewards static,paper --times "static,$times"
sweep slack --algorithm lns --slack 0.04:0.28:0.02 --times "$times"
sweep reliable --algorithm lns-lh --observations 30 --reliability 0.98,0.99,0.998 --times "$times"
./topbench report "$runs/crossed" "$runs/slack" "$runs/reliable" --out "${OUT:-reports/dynamics}"
