#!/usr/bin/env bash
# Brings each library's PublicAPI.Unshipped.txt in line with its code. Review the diff: what is listed there will be promised.
set -euo pipefail
cd "$(dirname "$0")/.."

for list in src/FormGen.{Runtime,Blazor,AspNetCore}/PublicAPI.Unshipped.txt; do
  log=$(NoWarn='' dotnet build "$(dirname "$list")" -p:TreatWarningsAsErrors=false --no-incremental --no-dependencies 2>&1) || { echo "$log"; exit 1; }
  symbols() { sed -nE "s/.*warning $1: Symbol '(.*)' is (not )?part of the declared (public )?API.*/\1/p" <<<"$log" | sort -u; }
  entries=$({ tail -n +2 "$list" | grep -vxFf <(symbols RS0017) || true; symbols RS0016; } | LC_ALL=C sort -u)
  printf '#nullable enable\n%s' "${entries:+$entries$'\n'}" >"$list"
done
