-- AlterTable
ALTER TABLE "Learner" ADD COLUMN     "dailyCards" INTEGER NOT NULL DEFAULT 20,
ADD COLUMN     "holidayUntil" TIMESTAMPTZ(3),
ADD COLUMN     "readAloud" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "retention" INTEGER NOT NULL DEFAULT 90,
ADD COLUMN     "strictness" TEXT NOT NULL DEFAULT 'normal';

-- AlterTable
ALTER TABLE "Study" ADD COLUMN     "dialect" TEXT,
ADD COLUMN     "levelEstimate" DOUBLE PRECISION,
ADD COLUMN     "levelOfferedAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Card" ADD COLUMN     "media" JSONB,
ADD COLUMN     "reminder" TEXT,
ADD COLUMN     "suspended" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "word" TEXT;

-- AlterTable
ALTER TABLE "Blob" ADD COLUMN     "usedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- AlterTable
ALTER TABLE "Made" ADD COLUMN     "usedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- CreateTable
CREATE TABLE "Pass" (
    "platform" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "admittedBy" TEXT,
    "revoked" BOOLEAN NOT NULL DEFAULT false,
    "teaching" TEXT,

    CONSTRAINT "Pass_pkey" PRIMARY KEY ("platform","userId")
);

-- CreateTable
CREATE TABLE "Invite" (
    "id" SERIAL NOT NULL,
    "hash" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "usesLeft" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Invite_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Tally" (
    "key" TEXT NOT NULL,
    "amount" DOUBLE PRECISION NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Tally_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "OwnChat" (
    "learnerId" INTEGER NOT NULL,
    "chatId" INTEGER NOT NULL,

    CONSTRAINT "OwnChat_pkey" PRIMARY KEY ("learnerId","chatId")
);

-- CreateTable
CREATE TABLE "SendWindow" (
    "name" TEXT NOT NULL,
    "ends" DOUBLE PRECISION[],

    CONSTRAINT "SendWindow_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "Deck" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "file" BYTEA,
    "language" TEXT,
    "startedAt" TIMESTAMPTZ(3),
    "options" JSONB,
    "done" INTEGER NOT NULL DEFAULT 0,
    "tally" JSONB,
    "endedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Deck_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CardOrigin" (
    "cardId" INTEGER NOT NULL,
    "origin" TEXT NOT NULL,
    "deckId" INTEGER NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "editedAt" TIMESTAMPTZ(3),

    CONSTRAINT "CardOrigin_pkey" PRIMARY KEY ("origin","cardId")
);

-- CreateTable
CREATE TABLE "Note" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "text" TEXT,
    "words" TEXT[],
    "notedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Note_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PlayedScene" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "outline" TEXT NOT NULL,
    "theme" TEXT,
    "variation" TEXT,
    "playedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PlayedScene_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Result" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "prompt" TEXT,
    "answer" TEXT NOT NULL,
    "corrected" TEXT,
    "natural" TEXT,
    "feedback" TEXT,
    "rule" TEXT,
    "tags" TEXT[],
    "score" INTEGER,
    "assignment" JSONB,
    "repeatId" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Result_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ResultWord" (
    "resultId" INTEGER NOT NULL,
    "word" TEXT NOT NULL,
    "wrong" BOOLEAN NOT NULL,

    CONSTRAINT "ResultWord_pkey" PRIMARY KEY ("resultId","word")
);

-- CreateTable
CREATE TABLE "Translation" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "native" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "translation" TEXT NOT NULL,
    "intoTarget" BOOLEAN NOT NULL,
    "note" TEXT,
    "askedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Translation_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Pass_revoked_idx" ON "Pass"("revoked");

-- CreateIndex
CREATE INDEX "Pass_teaching_idx" ON "Pass"("teaching");

-- CreateIndex
CREATE UNIQUE INDEX "Invite_hash_key" ON "Invite"("hash");

-- CreateIndex
CREATE INDEX "Tally_expiresAt_idx" ON "Tally"("expiresAt");

-- CreateIndex
CREATE INDEX "Deck_learnerId_idx" ON "Deck"("learnerId");

-- CreateIndex
CREATE INDEX "Deck_endedAt_createdAt_idx" ON "Deck"("endedAt", "createdAt");

-- CreateIndex
CREATE INDEX "CardOrigin_deckId_idx" ON "CardOrigin"("deckId");

-- CreateIndex
CREATE UNIQUE INDEX "Note_learnerId_language_kind_key_key" ON "Note"("learnerId", "language", "kind", "key");

-- CreateIndex
CREATE INDEX "PlayedScene_learnerId_language_id_idx" ON "PlayedScene"("learnerId", "language", "id");

-- CreateIndex
CREATE INDEX "Result_learnerId_language_createdAt_idx" ON "Result"("learnerId", "language", "createdAt");

-- CreateIndex
CREATE INDEX "Result_learnerId_repeatId_idx" ON "Result"("learnerId", "repeatId");

-- CreateIndex
CREATE INDEX "Result_repeatId_idx" ON "Result"("repeatId");

-- CreateIndex
CREATE INDEX "Translation_learnerId_language_askedAt_idx" ON "Translation"("learnerId", "language", "askedAt");

-- CreateIndex
CREATE INDEX "Card_learnerId_language_word_idx" ON "Card"("learnerId", "language", "word");

-- CreateIndex
CREATE INDEX "Blob_usedAt_idx" ON "Blob"("usedAt");

-- CreateIndex
CREATE INDEX "Made_usedAt_idx" ON "Made"("usedAt");

-- AddForeignKey
ALTER TABLE "Deck" ADD CONSTRAINT "Deck_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CardOrigin" ADD CONSTRAINT "CardOrigin_deckId_fkey" FOREIGN KEY ("deckId") REFERENCES "Deck"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Note" ADD CONSTRAINT "Note_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlayedScene" ADD CONSTRAINT "PlayedScene_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Result" ADD CONSTRAINT "Result_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Result" ADD CONSTRAINT "Result_repeatId_fkey" FOREIGN KEY ("repeatId") REFERENCES "Card"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ResultWord" ADD CONSTRAINT "ResultWord_resultId_fkey" FOREIGN KEY ("resultId") REFERENCES "Result"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Translation" ADD CONSTRAINT "Translation_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

