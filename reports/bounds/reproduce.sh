#!/bin/sh
# Bounds Chao's and Dang's instances in 10 s each, and Dang's and the other sets in 1 s. No bound may be
# below a known plan. Run it from the repository's root, with the public sets installed.
set -eu

out=${OUT:-reports/bounds}
others=${RUNS:-reports/local/bounds}

./topbench sweep --instances chao --algorithm lns --time 0.1 --bound --out "$out"
./topbench sweep --instances dang --algorithm greedy --bound --out "$others-dang"
./topbench sweep --instances dang,toptw,ctop --algorithm greedy --bound-time 1 --reference-time 0 --out "$others"

# Prints each instance's row of bounds.csv with the solver's own bound, which the catalogue's may have replaced.
own_bounds() {
  awk -F, -v OFS=, '
    NR == FNR { if (match($0, /found_bound=[0-9.]+/)) own[$1] = substr($0, RSTART + 12, RLENGTH - 12); next }
    $1 in own { $4 = own[$1] } { print }' "$1/references.csv" "$1/tables/bounds.csv"
}

./topbench instances list chao-157 | awk '$1 ~ /^p[4-7]\./ { print $1 }' >"$others/hard.txt"
for folder in "$out" "$others-dang" "$others"; do
  own_bounds "$folder" | awk -F, -v folder="$folder" '
    NR == FNR { hard[$1] = 1; next }
    FNR > 1 && $4 != "" {
      all++; below += $4 < $2; proven += $4 == $3
      if ($2 > 0) sum += 100 * ($4 / $2 - 1)
      if ($1 in hard) { hards++; above += 100 * ($4 / $2 - 1) }
    }
    END {
      printf "%s: %d bounds, %d below a known plan, %d proofs, %.2f%% above the references\n", folder, all, below, proven, sum / all
      if (hards) printf "chao-157: %.2f%% above the best-known values\n", above / hards
    }' "$others/hard.txt" -
done

# Set 4 beside VRPSolver's bounds, which the last column keeps.
own_bounds "$out" | awk -F, -v OFS=, 'NR == FNR { ours[$1] = $4; next } FNR > 1 { $3 = ours[$1] } { print }' \
  - reports/bounds/set4.csv >"$others/set4.csv"
cp "$others/set4.csv" "$out/set4.csv"
