#!/bin/sh
# Runs lns on generated instances that it was not tuned on. Run it from the repository's root.
# release.csv is what commit fdc893d reaches on the eight in $runs/instances, with
# `sweep --algorithm lns --time 150 --seeds 1`.
set -eu

runs=${RUNS:-reports/local/large}

# Arguments: the folder, the layout, the nodes, the vehicles and the first seed, then options.
generate() {
  folder=$1 layout=$2 nodes=$3 vehicles=$4 seed=$5
  shift 5
  ./topbench instances generate --rewards pareto --out "$runs/$folder" \
    --layout "$layout" --nodes "$nodes" --vehicles "$vehicles" --seed "$seed" "$@"
}

for size in 2000:2:5 5000:4:3 10000:5:2 20000:3:4; do
  fleets=${size#*:}
  generate instances clustered "${size%%:*}" "${fleets%:*}" 101
  generate instances towns "${size%%:*}" "${fleets#*:}" 101
done
./topbench sweep --instances "$runs/instances" --algorithm lns --time 10 --seeds 2 --no-report \
  --out "$runs/ten-seconds"
./topbench report "$runs/ten-seconds" reports/large/release.csv --out "${OUT:-reports/large}"

generate five-thousand clustered 5000 4 101 --count 3
generate five-thousand towns 5000 3 101 --count 3
for setting in 1:9 2:5; do
  ./topbench sweep --instances "$runs/five-thousand" --algorithm lns --seeds 2 --no-report \
    --jobs "${setting%:*}" --threads "${setting%:*}" --time "${setting#*:}" \
    --out "$runs/threads-${setting%:*}"
done
./topbench report "$runs/threads-1" "$runs/threads-2" --out "$runs/threads"
