#!/usr/bin/env bash
# How often 'bench --against' is right: on the same build, beside a busy process, and with a
# planted loss of 10%. It works on a clone of HEAD, and takes about 20 minutes on an idle machine.
set -euo pipefail
cd "$(dirname "$0")"
result=$PWD/verdicts.csv
clone=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$clone"' EXIT
git clone --quiet ../.. "$clone"
cd "$clone"

# Runs the comparison so many times, and prints a row for each.
trials() {
  local start fields
  ./topbench bench --against HEAD --suite sampler --variant table -- -f 1 >/dev/null
  for _ in $(seq "$2"); do
    start=$SECONDS
    fields=$(./topbench bench --instances p4.2.k --against HEAD --suite construction --variant feasible --json |
      python3 -c 'import json, sys
c = json.load(sys.stdin)["comparisons"][0]
print(c["ratio"], c["low"], c["high"], c["verdict"], len(c["pairs"]), sep=",")') || true
    echo "$1,$fields,$((SECONDS - start))"
  done
}

{
  echo sides,ratio,low,high,verdict,pairs,seconds
  trials same 20

  sh -c 'while :; do :; done' &
  trials busy 10
  kill $!

  # Every ninth construction is made twice, so nine of ten count.
  sed -i '/public double build(long seed, long iteration, Plan plan) {/a if (iteration % 9 == 8) construct(seed, ~iteration, baseRewards, plan);' \
    solver/src/main/java/org/topbench/solver/savings/Construction.java
  trials planted 10
} >"$result"
