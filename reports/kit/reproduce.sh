#!/bin/sh
# Tunes all of BR-H's variants together, without polish and with it, on 24 instances of chao-157. Then it
# measures the winners on the other 133. Run it from the repository's root, with the set chao installed.
set -eu

runs=${RUNS:-reports/local/kit}
out=${OUT:-reports/kit}

tuning=$(echo p4.2.f p4.2.h p4.2.k p4.2.n p4.2.q p4.2.r p4.3.h p4.3.k p4.3.n p4.3.r p4.4.m p4.4.o \
  p4.4.q p4.4.r p5.2.t p5.2.z p5.3.x p5.4.z p7.2.m p7.2.r p7.2.t p7.3.q p7.3.t p7.4.t | tr ' ' ,)
others=$(./topbench instances list chao-157 | awk -v tuning=",$tuning," \
  '$1 ~ /^p[4-7]\./ && !index(tuning, "," $1 ",") { printf "%s,", $1 }')

kit=beta,beta-max,beta-draw,distribution,candidates,alpha,selection,preference

tune() {
  name=$1
  shift
  ./topbench tune --instances "$tuning" --no-report --out "$runs/$name" "$@"
}

tune polished --time 0.25 --budget 900 --tune "$kit" --polish
tune coarse --time 0.25 --budget 900 --tune "$kit"
# That race chose these variants. Their numbers depend on the time, so they are raced again at the full second.
tune tuned --time 1 --budget 300 --preference ratio --beta-draw pick --beta-max 1 --alpha 0.6:0.85 --beta 0.01:0.3
for name in tuned polished; do
  cp "$runs/$name/best.json" "$out/$name.json"
done
./topbench sweep --instances "$others" --time 1 --seeds 1 --out "$out" --configuration default=br-h \
  --configuration "tuned=$out/tuned.json" --configuration "polished=$out/polished.json"
