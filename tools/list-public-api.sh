#!/usr/bin/env bash
# Rewrites a project's PublicAPI.Unshipped.txt from what its code makes public. Review the diff: every line is a promise.
#   tools/list-public-api.sh src/IfcWorks.Core
set -euo pipefail
list="$1/PublicAPI.Unshipped.txt"
echo '#nullable enable' > "$list"
DOTNET_CLI_UI_LANGUAGE=en dotnet build "$1" --no-incremental -p:BuildProjectReferences=false -p:TreatWarningsAsErrors=false |
    sed -n "s/.*RS0016: Symbol '\(.*\)' is not part of the declared public API.*/\1/p" | LC_ALL=C sort -u > "$list.new"
cat "$list.new" >> "$list"
rm "$list.new"
