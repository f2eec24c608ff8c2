#!/bin/sh
# Synthesises, places and routes hopsched_array on LFE5U-85F. YOSYS and NEXTPNR can name other programs.
set -eu
case $0 in */*) CDPATH='' cd -- "${0%/*}/" ;; esac
export TMPDIR=.  # Yosys pastes it into a shell command

installed() {
    command -v "$1" || command -v "yowasp-$1" || { echo "$1 is not installed: pip install yowasp-$1" >&2; exit 2; }
}
YOSYS=${YOSYS:-$(installed yosys)}
NEXTPNR=${NEXTPNR:-$(installed nextpnr-ecp5)}

"$YOSYS" -q -l hopsched_array_yosys.log hopsched_array.ys
status=0
"$NEXTPNR" -q --85k --package CABGA381 --speed 6 --json hopsched_array_netlist.json --lpf hopsched_array.lpf \
    --lpf-allow-unconstrained --freq 80 --seed 1 --placer static --timing-allow-fail --report \
    hopsched_array_report.json --log hopsched_array_nextpnr.log || status=$?

echo "Used, of what LFE5U-85F has. If it does not fit, export with fewer --lanes or a larger --device."
grep -E "^Info:[[:space:]]+(TRELLIS_COMB|TRELLIS_FF|MULT18X18D|DP16KD): .*%" hopsched_array_nextpnr.log
grep "Max frequency" hopsched_array_nextpnr.log | tail -n 1
exit $status
