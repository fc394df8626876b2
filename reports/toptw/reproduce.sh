#!/bin/sh
# Runs lns on the 57 files of toptw that it was not tuned on, and reports it beside sisr-10s.csv:
# earlier runs of the open-source SISR, of about 10 s on a machine of the same type. Then it runs
# SISR and PyVRP beside lns on each of those files, with 1 to 4 vehicles in turn.
# Run it from the repository's root, with the set toptw and PyVRP installed, and with the binary
# `solver` and the `config.json` of SISR's branch toptw in the folder $SISR.
set -eu

runs=${RUNS:-reports/local/toptw}
sisr=${SISR:-reports/local/sisr-toptw}

all=
some=
vehicles=0
for file in c101 c102 c104 c105 c106 c107 c109 c201 c202 c204 c205 c206 c207 c208 pr01 pr03 pr04 \
  pr06 pr07 pr09 pr11 pr12 pr14 pr15 pr17 pr18 pr20 r101 r102 r104 r105 r106 r108 r109 \
  r110 r112 r201 r202 r204 r205 r206 r207 r209 r210 r211 rc101 rc102 rc104 rc105 rc106 \
  rc108 rc201 rc203 rc204 rc205 rc206 rc208; do
  vehicles=$((vehicles % 4 + 1))
  all="$all${file}_m?,"
  some="$some${file}_m$vehicles,"
done

./topbench sweep --instances "$all" --algorithm lns --time 1 --no-report --out "$runs/all"
./topbench report "$runs/all" reports/toptw/sisr-10s.csv --out reports/toptw

./topbench sweep --instances "$some" --algorithm lns --time 1 --no-report --out "$runs/lns"
./topbench sweep --instances "$some" --time 3 --timeout 60 --no-report --out "$runs/peers" \
  --external "sisr=python3 bench/adapters/sisr/solve_top.py $sisr/solver $sisr/config.json {instance} {time}" \
  --external 'pyvrp=python3 bench/adapters/pyvrp/solve_top.py {instance} {seed} {time} --weight 100'
./topbench report "$runs/lns" "$runs/peers" --out reports/toptw-peers
