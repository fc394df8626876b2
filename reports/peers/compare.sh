#!/bin/sh
# Runs lns beside SISR, PyVRP and OR-Tools, and writes the report into this folder.
# Run it from the repository's root, with the Chao and Dang sets and PyVRP installed, and with
# SISR's binary `solver` and its `config.json` in the folder $SISR.
set -eu

out=${OUT:-reports/peers}
runs=${RUNS:-reports/local/peers}
sisr=${SISR:-reports/local/sisr}

# Twenty of each set, evenly spaced in the catalogue's order among those that lns was not tuned on.
chao=p4.2.d,p4.2.m,p4.3.e,p4.3.o,p4.4.f,p4.4.n,p5.2.l,p5.2.r,p5.3.k,p5.3.t
chao=$chao,p5.4.m,p5.4.u,p6.2.l,p6.3.k,p7.2.d,p7.2.k,p7.2.s,p7.3.n,p7.4.i,p7.4.p
dang=bier127_gen1_m3,bier127_gen3_m2,cmt151b_m3,cmt200b_m2,cmt200c_m3,eil101c_m3,gil262_gen2_m3
dang=$dang,gil262a_m2,gil262c_m2,gr229_gen1_m4,gr229_gen3_m3,kroA200_gen1_m4,kroB200_gen3_m3
dang=$dang,lin318_gen2_m2,pr136_gen2_m2,pr264_gen3_m3,pr299_gen1_m4,pr299_gen3_m3,rd400_gen1_m4
dang=$dang,rd400_gen3_m2
pyvrp='python3 bench/adapters/pyvrp/solve_top.py {instance} {seed} {time}'
ortools=bench/adapters/ortools/target/ortools.jar

sweep() {
  folder=$1
  shift
  ./topbench sweep --instances "${INSTANCES:-$chao,$dang}" --no-report --out "$runs/$folder" "$@"
}

[ -f "$ortools" ] || mvn --quiet --file bench/adapters/ortools/pom.xml package

sweep lns --seeds 2 --time 0.25,1 --algorithm lns
sweep strong --seeds 2 --time 5 --timeout 120 \
  --external "sisr=python3 bench/adapters/sisr/solve_top.py $sisr/solver $sisr/config.json {instance} {time}" \
  --external "pyvrp-tuned=$pyvrp"
# OR-Tools ignores its seed, so a second one would repeat the first.
sweep others --seeds 1 --time 5 --timeout 120 \
  --external "pyvrp-default=$pyvrp --settings default" \
  --external "or-tools=java -jar $ortools {instance} {seed} {time}"
./topbench report "$runs/lns" "$runs/strong" "$runs/others" --out "$out"
