#!/usr/bin/env bash
# Writes the migration that leads from the committed schema to the edited one: scripts/migration.sh 0002_example
set -euo pipefail
cd "$(dirname "$0")/.."
folder="prisma/migrations/${1:?name the migration, such as 0002_example}"
before=$(mktemp -d)
trap 'rm -rf "$before"' EXIT
git archive HEAD prisma/schema | tar -x -C "$before"
mkdir "$folder"
CHECKPOINT_DISABLE=1 npx prisma migrate diff --from-schema "$before/prisma/schema" --to-schema prisma/schema --script \
  >"$folder/migration.sql"
