#!/bin/bash
# Makes this report. Run it from the repository's root, with the Chao instances installed.
set -eu

out=${OUT:-reports/learning}
runs=${RUNS:-reports/local/learning}
seeds=${SEEDS:-5}
few_seeds=$((seeds < 2 ? seeds : 2))
iterations=${ITERATIONS:-20000}
# Evenly spaced among the instances of chao-157 that lns was not tuned on.
twelve=p4.2.g,p4.3.e,p4.3.t,p4.4.s,p5.2.r,p5.3.q,p5.4.q,p6.2.l,p6.4.k,p7.2.n,p7.3.n,p7.4.n
shared=paper,position-decay,time-decay
only_noise=position-decay:decay=0

folders=()
sweep() {
  folders+=("$runs/$1")
  ./topbench sweep --out "$runs/$1" --no-report "${@:2}"
}

# Arguments: the folder, the seeds, the black boxes, and further options.
search() {
  sweep "$1" --instances "$twelve" --iterations "$iterations" --warm-up 0 \
    --seeds "$2" --rewards "$3" "${@:4}"
}

learn() {
  search "$@" --algorithm lns-lh
}

search yardsticks "$seeds" "$shared,per-customer,$only_noise" --algorithm lns,lns-lh --learner oracle
learn pooled "$seeds" "$shared,$only_noise" --learner pooled --observations 30
learn mean "$seeds" "$shared" --learner mean --observations 300
learn per-customer "$seeds" per-customer --learner pooled,mean --observations 1000

# Under these two boxes, the differences are no larger than the noise of a short search.
longer() {
  iterations=$((4 * iterations)) search "$@"
}
longer longer-yardsticks "$seeds" paper,per-customer --algorithm lns,lns-lh --learner oracle
longer longer-pooled "$seeds" paper --algorithm lns-lh --learner pooled --observations 30
longer longer-mean "$seeds" paper --algorithm lns-lh --learner mean --observations 300
longer longer-per-customer "$seeds" per-customer --algorithm lns-lh --learner pooled,mean --observations 1000

learn pooled-curves "$few_seeds" "$shared" --learner pooled --observations 3,10,300
learn mean-curves "$few_seeds" "$shared" --learner mean --observations 3,30
learn per-customer-curves "$few_seeds" per-customer --learner pooled,mean --observations 10,30,200
search absolute-yardsticks "$few_seeds" paper-absolute,static --algorithm lns,lns-lh --learner oracle
learn absolute "$few_seeds" paper-absolute --learner pooled,mean --observations 30,300

learn ablation "$few_seeds" "$shared" --observations 30 --estimates rank
learn per-customer-ablation "$few_seeds" per-customer --observations 1000 --estimates rank
sweep savings-ablation --instances paper --seeds "$seeds" --rewards paper,time-decay,per-customer \
  --algorithm br-h,br-lh --learner mean,oracle --estimates steer,rank --iterations 1000 --warm-up 0

sweep optima --instances paper --seeds 1 --rewards paper --algorithm exact --warm-up 0
sweep one-second --instances paper --seeds "$seeds" --rewards paper --algorithm lns-lh \
  --observations 20,1000 --time "${SECONDS_EACH:-1}"

./topbench report "${folders[@]}" --out "$out"
