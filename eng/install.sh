#!/usr/bin/env bash
# Installs the tools that the tests need. Where it may not, it prints the command to run and fails.
set -euo pipefail

has() { command -v "$1" >/dev/null; }

if ! has dotnet || ! dotnet --list-sdks | grep -qE '^[1-9][0-9]\.'; then
  echo "FormGen needs the .NET 10 SDK or later. Install it with one of:" >&2
  echo "  sudo apt-get install dotnet-sdk-10.0 | brew install --cask dotnet-sdk | winget install Microsoft.DotNet.SDK.10" >&2
  exit 1
fi

missing=()
has git || missing+=(git)
has npm || missing+=(nodejs npm)
has chromium || has chromium-browser || has google-chrome || [ -n "${FORMGEN_CHROMIUM:-}" ] || missing+=(chromium)
has redis-server || missing+=(redis-server)
has gcc || has clang || missing+=(gcc libc6-dev zlib1g-dev) # Native AOT links with one.
[ ${#missing[@]} -gt 0 ] || exit 0

if ! has apt-get; then
  echo "Install these with your package manager, then run this again: ${missing[*]}" >&2
  echo "On macOS: brew install node redis && brew install --cask chromium" >&2
  exit 1
fi

as_root=()
if [ "$(id -u)" -ne 0 ]; then
  if ! sudo -n true 2>/dev/null; then
    echo "Run this, then try again: sudo apt-get update && sudo apt-get install -y ${missing[*]}" >&2
    exit 1
  fi
  as_root=(sudo)
fi

"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
