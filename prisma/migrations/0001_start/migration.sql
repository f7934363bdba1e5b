-- CreateTable
CREATE TABLE "Channel" (
    "id" SERIAL NOT NULL,
    "chatId" INTEGER NOT NULL,
    "teacherId" INTEGER NOT NULL,

    CONSTRAINT "Channel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Material" (
    "id" SERIAL NOT NULL,
    "ownerId" INTEGER,

    CONSTRAINT "Material_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Reading" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,

    CONSTRAINT "Reading_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Chat" (
    "id" SERIAL NOT NULL,
    "platform" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "reachable" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "Chat_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Inbox" (
    "id" BIGSERIAL NOT NULL,
    "chatId" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "event" JSONB,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "handledAt" TIMESTAMPTZ(3),

    CONSTRAINT "Inbox_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Outbox" (
    "id" BIGSERIAL NOT NULL,
    "chatId" INTEGER NOT NULL,
    "key" UUID NOT NULL,
    "reply" JSONB NOT NULL,
    "offer" JSONB,
    "partsSent" INTEGER NOT NULL DEFAULT 0,
    "messageId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),
    "settledAt" TIMESTAMPTZ(3),

    CONSTRAINT "Outbox_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PlatformValue" (
    "platform" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "PlatformValue_pkey" PRIMARY KEY ("platform","key")
);

-- CreateTable
CREATE TABLE "Learner" (
    "id" SERIAL NOT NULL,
    "name" TEXT,
    "native" TEXT NOT NULL,
    "nativeChosen" BOOLEAN NOT NULL DEFAULT false,
    "target" TEXT,
    "timeZone" TEXT,
    "homeId" INTEGER NOT NULL,
    "remindersOn" BOOLEAN NOT NULL DEFAULT true,
    "remindMinute" INTEGER,
    "remindAt" TIMESTAMPTZ(3),
    "remindedFor" TIMESTAMPTZ(3),
    "remindersIgnored" INTEGER NOT NULL DEFAULT 0,
    "activity" JSONB,
    "step" INTEGER NOT NULL DEFAULT 0,
    "lastPress" TEXT,
    "toldGuided" BOOLEAN NOT NULL DEFAULT false,
    "lastActiveAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Learner_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Account" (
    "platform" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "learnerId" INTEGER NOT NULL,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("platform","userId")
);

-- CreateTable
CREATE TABLE "Study" (
    "learnerId" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "level" TEXT,
    "courseKey" TEXT,
    "topicId" TEXT,
    "paused" JSONB,
    "reviewsPutOffAt" TIMESTAMPTZ(3),

    CONSTRAINT "Study_pkey" PRIMARY KEY ("learnerId","language")
);

-- CreateTable
CREATE TABLE "Card" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "front" TEXT NOT NULL,
    "back" TEXT NOT NULL,
    "accept" TEXT[],
    "note" TEXT,
    "sentence" TEXT,
    "mistake" TEXT,
    "memory" JSONB,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "lastReviewAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Card_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Review" (
    "id" BIGSERIAL NOT NULL,
    "cardId" INTEGER NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "grade" INTEGER NOT NULL,
    "source" TEXT NOT NULL,
    "reviewedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Review_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Mark" (
    "learnerId" INTEGER NOT NULL,
    "courseKey" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "markedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Mark_pkey" PRIMARY KEY ("learnerId","courseKey","key")
);

-- CreateTable
CREATE TABLE "Attempt" (
    "id" BIGSERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "courseKey" TEXT,
    "subject" TEXT NOT NULL,
    "exercise" JSONB NOT NULL,
    "question" INTEGER NOT NULL,
    "answer" TEXT NOT NULL,
    "score" INTEGER,
    "answeredAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Attempt_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OwnCourse" (
    "learnerId" INTEGER NOT NULL,
    "courseId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "course" JSONB NOT NULL,
    "media" JSONB NOT NULL,

    CONSTRAINT "OwnCourse_pkey" PRIMARY KEY ("learnerId","courseId")
);

-- CreateTable
CREATE TABLE "Blob" (
    "hash" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "Blob_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "Made" (
    "hash" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "Made_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "ModelCall" (
    "id" BIGSERIAL NOT NULL,
    "learnerId" INTEGER,

    CONSTRAINT "ModelCall_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Chat_platform_address_key" ON "Chat"("platform", "address");

-- CreateIndex
CREATE INDEX "Inbox_handledAt_chatId_id_idx" ON "Inbox"("handledAt", "chatId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Inbox_chatId_key_key" ON "Inbox"("chatId", "key");

-- CreateIndex
CREATE INDEX "Outbox_settledAt_chatId_id_idx" ON "Outbox"("settledAt", "chatId", "id");

-- CreateIndex
CREATE INDEX "Outbox_chatId_id_idx" ON "Outbox"("chatId", "id");

-- CreateIndex
CREATE INDEX "Learner_remindAt_idx" ON "Learner"("remindAt");

-- CreateIndex
CREATE INDEX "Learner_homeId_idx" ON "Learner"("homeId");

-- CreateIndex
CREATE INDEX "Account_learnerId_idx" ON "Account"("learnerId");

-- CreateIndex
CREATE INDEX "Card_learnerId_language_dueAt_id_idx" ON "Card"("learnerId", "language", "dueAt", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Card_learnerId_language_key_key" ON "Card"("learnerId", "language", "key");

-- CreateIndex
CREATE INDEX "Review_cardId_id_idx" ON "Review"("cardId", "id");

-- CreateIndex
CREATE INDEX "Review_learnerId_reviewedAt_idx" ON "Review"("learnerId", "reviewedAt");

-- CreateIndex
CREATE INDEX "Attempt_learnerId_courseKey_subject_idx" ON "Attempt"("learnerId", "courseKey", "subject");

-- AddForeignKey
ALTER TABLE "Channel" ADD CONSTRAINT "Channel_chatId_fkey" FOREIGN KEY ("chatId") REFERENCES "Chat"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Channel" ADD CONSTRAINT "Channel_teacherId_fkey" FOREIGN KEY ("teacherId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Material" ADD CONSTRAINT "Material_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reading" ADD CONSTRAINT "Reading_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Inbox" ADD CONSTRAINT "Inbox_chatId_fkey" FOREIGN KEY ("chatId") REFERENCES "Chat"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Outbox" ADD CONSTRAINT "Outbox_chatId_fkey" FOREIGN KEY ("chatId") REFERENCES "Chat"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Learner" ADD CONSTRAINT "Learner_homeId_fkey" FOREIGN KEY ("homeId") REFERENCES "Chat"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Card" ADD CONSTRAINT "Card_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_cardId_fkey" FOREIGN KEY ("cardId") REFERENCES "Card"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Mark" ADD CONSTRAINT "Mark_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attempt" ADD CONSTRAINT "Attempt_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OwnCourse" ADD CONSTRAINT "OwnCourse_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ModelCall" ADD CONSTRAINT "ModelCall_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE SET NULL ON UPDATE CASCADE;

