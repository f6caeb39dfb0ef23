#!/usr/bin/env bash
# Installs what is missing, then lints, builds and tests everything. Arguments go to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")/.."

step() { printf '\n== %s\n' "$1"; }

step "Tools"
bash eng/install.sh

step "JavaScript"
npm ci --no-audit --no-fund
npm run check

step "Build, with analyzers"
dotnet build FormGen.sln

# After the build, since the formatter loads the generator in order to read the projects that use it.
step "Format"
dotnet format FormGen.sln --verify-no-changes --no-restore

# One project at a time: several start browsers, servers or builds of their own.
step "Test"
dotnet test FormGen.sln --no-build -m:1 "$@"
