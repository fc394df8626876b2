#!/bin/sh
# Shows what more time buys lns on generated instances that it was not tuned on. Run it from the
# repository's root.
set -eu

instances=${RUNS:-reports/local/large}

# Arguments: the layout, the nodes and the vehicles.
generate() {
  ./topbench instances generate --rewards pareto --seed 101 --out "$instances" \
    --layout "$1" --nodes "$2" --vehicles "$3"
}

for size in 2000:2:5 5000:4:3 10000:5:2 20000:3:4; do
  fleets=${size#*:}
  generate clustered "${size%%:*}" "${fleets%:*}"
  generate towns "${size%%:*}" "${fleets#*:}"
done
./topbench sweep --instances "$instances" --algorithm lns --time 3,10,30 --seeds 1 \
  --out "${OUT:-reports/large}"
