#!/bin/sh
# Hides the published values of 100 to 400 nodes, and holds the reference solutions against them.
set -eu
cd "$(dirname "$0")/../.."
out=reports/local/references
rm -rf "$out"
./topbench sweep --instances 'p4.*.[k-t],p7.*.[k-t],dang' --algorithm greedy --no-report --out "$out"
sed -i.old '/"bks":/d' "$out/experiment.json"
./topbench references "$out" >/dev/null
cut -d, -f1,6-8 "$out/references.csv" >reports/references/gaps.csv
awk -F, 'NR > 1 { gap += $4; if ($4 > worst) worst = $4 }
  END { printf "%d instances: mean gap %.3f%%, worst %.2f%%\n", NR - 1, gap / (NR - 1), worst }' reports/references/gaps.csv
