#!/bin/sh
# Runs lns beside PyVRP and OR-Tools, and writes the report into this folder.
# Run it from the repository's root, with the Chao set and PyVRP installed.
set -eu

out=${OUT:-reports/peers}
instances=${INSTANCES:-p4.2.f,p4.2.k,p4.2.q,p4.3.h,p4.3.n,p4.4.m,p5.2.t,p5.3.x,p6.2.j,p7.2.m,p7.3.q,p7.4.t}
seeds=${SEEDS:-2}
pyvrp='python3 bench/adapters/pyvrp/solve_top.py {instance} {seed} {time}'

mvn --quiet --file bench/adapters/ortools/pom.xml package

./topbench sweep --instances "$instances" --seeds "$seeds" --time 0.25,1,5 --algorithm lns \
  --no-report --out "$out/lns"
./topbench sweep --instances "$instances" --seeds "$seeds" --time 1,5 --timeout 120 \
  --external "pyvrp-tuned=$pyvrp" \
  --external "pyvrp-default=$pyvrp --settings default" \
  --external 'or-tools=java -jar bench/adapters/ortools/target/ortools.jar {instance} {seed} {time}' \
  --no-report --out "$out/others"
./topbench report "$out/lns" "$out/others" --out "$out"
