#!/usr/bin/env bash
# Builds the Debian package, unpacks it away from the checkout, and uses it as a new user would.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
package=$("$root/run" package)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dpkg-deb --extract "$package" "$work"
cd "$work"
export HOME=$work PATH=$work/usr/bin:$PATH
unset XDG_DATA_HOME XDG_CONFIG_HOME LCDIQC_DB

# expect TEXT COMMAND...: the command succeeds, and prints the text.
expect() {
    local output
    output=$("${@:2}" 2>&1) && grep -qF -- "$1" <<<"$output" && return
    printf '%s\n%s did not give "%s"\n' "$output" "${*:2}" "$1" >&2
    exit 1
}

# complete_line WORD...: what bash offers for the last word.
complete_line() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    set +u
    _lcdiqc
    echo "${COMPREPLY[*]}"
}

for library in libgpiod libsqlite3 libncursesw libcsv libpq; do
    expect "$library" dpkg-deb --field "$package" Depends
done
expect "Verdict: rejected (simulated)" lcdiqc demo
expect "lot open" zcat usr/share/man/man1/lcdiqc.1.gz
ls usr/lib/udev/rules.d/*.rules usr/lib/systemd/system/*.timer usr/share/lcdiqc/fixtures/starter.ini

# shellcheck source=/dev/null
. usr/share/bash-completion/completions/lcdiqc
expect "export" complete_line lcdiqc ex
expect "inspect" complete_line lcdiqc lot i
expect "--supplier" complete_line lcdiqc lot open --su
expect "MI1602K1" complete_line lcdiqc plan --module MI
expect "json" complete_line lcdiqc lot list --format j
echo "The package works."
