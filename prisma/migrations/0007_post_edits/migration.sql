-- AlterTable
ALTER TABLE "Post" ADD COLUMN     "edits" JSONB NOT NULL DEFAULT '{}';

-- Until now a post showed the edits that are stored with its material.
UPDATE "Post" SET "edits" = "Material"."edits" FROM "Material" WHERE "Material"."id" = "Post"."materialId" AND "Material"."edits" <> '{}';
