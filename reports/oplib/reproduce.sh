#!/bin/sh
# Runs lns on OPLib's instances of 401 to 2,400 nodes, and reports it beside published.csv: the
# rewards and seconds of EA4OP and ALNS as alberto-santini/orienteering-alns tabulates them.
# values.csv holds the catalogue's values, for stored runs that were made under lower ones.
# Run it from the repository's root, with the set oplib installed.
set -eu

runs=${RUNS:-reports/local/oplib}
instances=
for graph in fl417 gr431 pr439 pcb442 d493 att532 ali535 pa561 u574 rat575 p654 d657 gr666 u724 \
  rat783 dsj1000 pr1002 u1060 vm1084 pcb1173 d1291 rl1304 rl1323 nrw1379 fl1400 u1432 \
  fl1577 d1655 vm1748 u1817 rl1889 d2103 u2152 u2319 pr2392; do
  instances="$instances$graph-gen*,"
done

./topbench sweep --instances "$instances" --algorithm lns --time 10 --seeds 1 --no-report --out "$runs"
./topbench report "$runs" reports/oplib/published.csv --bks reports/oplib/values.csv \
  --out "${OUT:-reports/oplib}"
