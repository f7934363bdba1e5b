#!/usr/bin/env bash
# Writes the migration that leads from the committed schema to the edited one: scripts/migration.sh 0002_classes
set -euo pipefail
cd "$(dirname "$0")/.."
folder="prisma/migrations/${1:?name the migration, such as 0002_classes}"
before=$(mktemp --suffix .prisma)
trap 'rm -f "$before"' EXIT
git show HEAD:prisma/schema.prisma >"$before"
mkdir "$folder"
CHECKPOINT_DISABLE=1 npx prisma migrate diff --from-schema "$before" --to-schema prisma/schema.prisma --script >"$folder/migration.sql"
