#!/usr/bin/env bash
# Writes the bank, the backup and the views of a release, for ReleasedFormatsTest: make.sh 1.0
# Run it when the release is made, and never again for that release. PROGRAM replaces the launcher.
set -euo pipefail

release=${1:?give the release, such as 1.0}
cd "$(dirname "$0")/../../../.."
out=src/test/resources/released/$release
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

run() { "${PROGRAM:-./thermobank}" --bank "$scratch/bank" "$@"; }
values() { run sql --format csv "$1" | tail -n +2 | tr -d '\r'; }

run refit >/dev/null
run import examples/co2-naphthalene-sahihi-2010.csv
run exclude "$(values "select min(point_id) from v_point where source = 'Sahihi et al. 2010'")" --reason "an example"
run prefer CO2 critical --source "Span et al. 1996"
run refit >/dev/null

mkdir -p "$scratch/out/views"
run backup "$scratch/out/backup.zip"
for view in $(values "select table_name from information_schema.views where table_schema = 'public'"); do
  run sql --format csv "select * from $view" | xz >"$scratch/out/views/$view.csv.xz"
done
xz -9e <"$scratch/bank.mv.db" >"$scratch/out/bank.mv.db.xz"

mkdir -p "$out"
cp -r "$scratch/out/." "$out"
