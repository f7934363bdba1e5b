-- AlterTable
ALTER TABLE "Learner" ADD COLUMN     "midnightDaysUntil" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Card" ADD COLUMN     "noteKey" TEXT;

-- The keys that `noteKeyOfId` makes, for notes with several cards. Two notes that share a card become one.
WITH member AS (
  SELECT DISTINCT c.id, c."learnerId", c.language, regexp_replace(o.origin, '/\d+$', '') AS guid
  FROM "CardOrigin" o JOIN "Card" c ON c.id = o."cardId"
), sized AS (
  SELECT *, count(*) OVER (PARTITION BY "learnerId", language, guid) AS cards FROM member
), shared AS (
  SELECT *, min(guid) OVER (PARTITION BY id) AS first FROM sized WHERE cards > 1
), joined AS (
  SELECT id, min(first) OVER (PARTITION BY "learnerId", language, guid) AS guid FROM shared
)
UPDATE "Card" c SET "noteKey" = md5('note ' || note.guid)
FROM (SELECT id, min(guid) AS guid FROM joined GROUP BY id) note WHERE c.id = note.id;

-- The keys that `noteKeyOfText` makes, for the others. A correction and a card that was made from her reading get none.
UPDATE "Card" SET "noteKey" = CASE kind
    WHEN 'gap' THEN md5('gap ' || replace(regexp_replace(front, '___ \([^)]*\)', '___', 'g'), '___', back))
    ELSE md5(least(md5(lower(front)) COLLATE "C", md5(lower(back))) || greatest(md5(lower(front)) COLLATE "C", md5(lower(back))))
  END
WHERE "noteKey" IS NULL AND (kind IN ('word', 'deck') OR kind = 'gap' AND sentence IS NULL AND word IS NULL)
  AND front <> '' AND back <> '' AND coalesce(media->'front', '[]') = '[]';

-- CreateIndex
CREATE INDEX "Card_noteKey_learnerId_idx" ON "Card"("noteKey", "learnerId");

-- A deck's coming cards were set for midnight, which now belongs to the day before. Five hours reach past 04:00 even
-- on a night on which the clocks go back.
UPDATE "Card" c SET "dueAt" = c."dueAt" + interval '5 hours', "createdAt" = c."createdAt" + interval '5 hours'
FROM "Learner" l
WHERE l.id = c."learnerId" AND c."lastReviewAt" IS NULL AND c."dueAt" = c."createdAt" AND c."dueAt" > l."lastActiveAt"
  AND extract(epoch FROM c."dueAt") % 900 = 0;

-- What she answered on her last day puts off its siblings, as an answer does from now on.
UPDATE "Card" c SET "dueAt" = answered."lastReviewAt" + interval '24 hours'
FROM (
  SELECT DISTINCT ON ("learnerId", language, "noteKey") a.id, "learnerId", language, "noteKey", "lastReviewAt"
  FROM "Card" a JOIN "Learner" l ON l.id = a."learnerId"
  WHERE "noteKey" IS NOT NULL AND "lastReviewAt" > l."lastActiveAt" - interval '24 hours'
  ORDER BY "learnerId", language, "noteKey", "lastReviewAt" DESC
) answered
WHERE (c."learnerId", c.language, c."noteKey") = (answered."learnerId", answered.language, answered."noteKey")
  AND c.id <> answered.id AND c."dueAt" < answered."lastReviewAt" + interval '24 hours';

-- An answer in a group's quiz does not count as activity in her own chat.
UPDATE "Learner" l
SET "midnightDaysUntil" = greatest("lastActiveAt", (SELECT max("answeredAt") FROM "Attempt" WHERE "learnerId" = l.id));
