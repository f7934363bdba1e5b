-- CreateTable
CREATE TABLE "Material" (
    "id" SERIAL NOT NULL,
    "ownerId" INTEGER,
    "format" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "url" TEXT,
    "languageHint" TEXT,
    "warnings" TEXT[],
    "foundTags" JSONB NOT NULL,
    "edits" JSONB NOT NULL,
    "tags" JSONB NOT NULL,
    "exercises" JSONB NOT NULL,
    "language" TEXT,
    "level" TEXT,
    "topic" TEXT NOT NULL,
    "medium" TEXT NOT NULL,
    "search" tsvector,
    "versions" JSONB NOT NULL,
    "revision" INTEGER NOT NULL,
    "approvedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Material_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RawSource" (
    "materialId" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "name" TEXT,
    "url" TEXT,
    "contentType" TEXT,
    "title" TEXT,
    "language" TEXT,

    CONSTRAINT "RawSource_pkey" PRIMARY KEY ("materialId")
);

-- CreateTable
CREATE TABLE "MaterialKey" (
    "key" TEXT NOT NULL,
    "materialId" INTEGER NOT NULL,

    CONSTRAINT "MaterialKey_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Adaptation" (
    "materialId" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "Adaptation_pkey" PRIMARY KEY ("materialId","key")
);

-- CreateTable
CREATE TABLE "Reading" (
    "learnerId" INTEGER NOT NULL,
    "materialId" INTEGER NOT NULL,
    "openedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Reading_pkey" PRIMARY KEY ("learnerId","materialId")
);

-- CreateTable
CREATE TABLE "Lesson" (
    "id" SERIAL NOT NULL,
    "teacherId" INTEGER NOT NULL,
    "content" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Lesson_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Channel" (
    "placeId" INTEGER NOT NULL,
    "teacherId" INTEGER NOT NULL,
    "sourceUrl" TEXT NOT NULL,
    "listing" JSONB,
    "language" TEXT NOT NULL,
    "glossLanguage" TEXT NOT NULL,
    "level" TEXT,
    "minute" INTEGER NOT NULL,
    "timeZone" TEXT NOT NULL,
    "askFirst" BOOLEAN NOT NULL DEFAULT false,
    "fullText" BOOLEAN NOT NULL DEFAULT false,
    "dueAt" TIMESTAMPTZ(3),

    CONSTRAINT "Channel_pkey" PRIMARY KEY ("placeId")
);

-- CreateTable
CREATE TABLE "Post" (
    "id" SERIAL NOT NULL,
    "placeId" INTEGER NOT NULL,
    "materialId" INTEGER NOT NULL,
    "textHash" TEXT NOT NULL,
    "day" TEXT,
    "status" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Post_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Class" (
    "id" SERIAL NOT NULL,
    "placeId" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "courseKey" TEXT NOT NULL,
    "course" JSONB,
    "media" JSONB,
    "language" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "heldAt" TEXT,
    "opened" TEXT[],
    "publicCorrections" BOOLEAN NOT NULL DEFAULT false,
    "digestAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Class_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ClassRoom" (
    "classId" INTEGER NOT NULL,
    "purpose" TEXT NOT NULL,
    "placeId" INTEGER NOT NULL,
    "listed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "ClassRoom_pkey" PRIMARY KEY ("classId","purpose")
);

-- CreateTable
CREATE TABLE "Enrolment" (
    "classId" INTEGER NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "learnerId" INTEGER,
    "joinedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Enrolment_pkey" PRIMARY KEY ("classId","userId")
);

-- CreateTable
CREATE TABLE "Assignment" (
    "id" SERIAL NOT NULL,
    "classId" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "work" JSONB NOT NULL,
    "dueOn" TEXT NOT NULL,
    "remindAt" TIMESTAMPTZ(3),

    CONSTRAINT "Assignment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Appeal" (
    "id" SERIAL NOT NULL,
    "classId" INTEGER NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "cardId" INTEGER,
    "attemptId" BIGINT,
    "sentence" TEXT NOT NULL,
    "expected" TEXT NOT NULL,
    "ruling" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Appeal_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AcceptedAnswer" (
    "classId" INTEGER NOT NULL,
    "key" TEXT NOT NULL,

    CONSTRAINT "AcceptedAnswer_pkey" PRIMARY KEY ("key","classId")
);

-- CreateTable
CREATE TABLE "Gathering" (
    "chatId" INTEGER NOT NULL,
    "classId" INTEGER NOT NULL,
    "placeId" INTEGER NOT NULL,
    "state" JSONB NOT NULL,
    "nudgeAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Gathering_pkey" PRIMARY KEY ("chatId")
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
CREATE TABLE "Place" (
    "id" SERIAL NOT NULL,
    "chatId" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "addedBy" TEXT,
    "administrators" TEXT[],
    "secret" UUID NOT NULL,
    "removedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Place_pkey" PRIMARY KEY ("id")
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
    "homeChosen" BOOLEAN NOT NULL DEFAULT false,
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
    "tag" TEXT,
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
CREATE TABLE "LinkCode" (
    "hash" TEXT NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LinkCode_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "ModelCall" (
    "id" BIGSERIAL NOT NULL,
    "learnerId" INTEGER,
    "personal" BOOLEAN NOT NULL,
    "task" TEXT NOT NULL,
    "model" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "inputTokens" INTEGER NOT NULL,
    "outputTokens" INTEGER NOT NULL,
    "durationMs" INTEGER NOT NULL,
    "costUsd" DOUBLE PRECISION NOT NULL,
    "bodies" JSONB,
    "calledAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ModelCall_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Spending" (
    "day" TEXT NOT NULL,
    "payer" INTEGER NOT NULL,
    "usd" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Spending_pkey" PRIMARY KEY ("day","payer")
);

-- CreateIndex
CREATE INDEX "Material_ownerId_idx" ON "Material"("ownerId");

-- CreateIndex
CREATE INDEX "Material_revision_idx" ON "Material"("revision");

-- CreateIndex
CREATE INDEX "Material_language_approvedAt_idx" ON "Material"("language", "approvedAt");

-- CreateIndex
CREATE INDEX "Material_search_idx" ON "Material" USING GIN ("search");

-- CreateIndex
CREATE INDEX "MaterialKey_materialId_idx" ON "MaterialKey"("materialId");

-- CreateIndex
CREATE INDEX "Reading_materialId_idx" ON "Reading"("materialId");

-- CreateIndex
CREATE INDEX "Lesson_teacherId_idx" ON "Lesson"("teacherId");

-- CreateIndex
CREATE INDEX "Channel_dueAt_idx" ON "Channel"("dueAt");

-- CreateIndex
CREATE INDEX "Channel_teacherId_idx" ON "Channel"("teacherId");

-- CreateIndex
CREATE INDEX "Post_materialId_idx" ON "Post"("materialId");

-- CreateIndex
CREATE UNIQUE INDEX "Post_placeId_day_key" ON "Post"("placeId", "day");

-- CreateIndex
CREATE UNIQUE INDEX "Post_placeId_textHash_key" ON "Post"("placeId", "textHash");

-- CreateIndex
CREATE UNIQUE INDEX "Class_placeId_key" ON "Class"("placeId");

-- CreateIndex
CREATE INDEX "Class_digestAt_idx" ON "Class"("digestAt");

-- CreateIndex
CREATE UNIQUE INDEX "ClassRoom_placeId_key" ON "ClassRoom"("placeId");

-- CreateIndex
CREATE INDEX "Enrolment_learnerId_idx" ON "Enrolment"("learnerId");

-- CreateIndex
CREATE INDEX "Assignment_remindAt_idx" ON "Assignment"("remindAt");

-- CreateIndex
CREATE UNIQUE INDEX "Assignment_classId_dueOn_key_key" ON "Assignment"("classId", "dueOn", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Appeal_cardId_key" ON "Appeal"("cardId");

-- CreateIndex
CREATE UNIQUE INDEX "Appeal_attemptId_key" ON "Appeal"("attemptId");

-- CreateIndex
CREATE INDEX "Appeal_classId_ruling_idx" ON "Appeal"("classId", "ruling");

-- CreateIndex
CREATE INDEX "Appeal_learnerId_idx" ON "Appeal"("learnerId");

-- CreateIndex
CREATE INDEX "Gathering_nudgeAt_idx" ON "Gathering"("nudgeAt");

-- CreateIndex
CREATE INDEX "Gathering_classId_idx" ON "Gathering"("classId");

-- CreateIndex
CREATE UNIQUE INDEX "Chat_platform_address_key" ON "Chat"("platform", "address");

-- CreateIndex
CREATE UNIQUE INDEX "Place_chatId_key" ON "Place"("chatId");

-- CreateIndex
CREATE INDEX "Place_administrators_idx" ON "Place" USING GIN ("administrators");

-- CreateIndex
CREATE INDEX "Inbox_handledAt_chatId_id_idx" ON "Inbox"("handledAt", "chatId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Inbox_chatId_key_key" ON "Inbox"("chatId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Outbox_key_key" ON "Outbox"("key");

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

-- CreateIndex
CREATE UNIQUE INDEX "LinkCode_learnerId_key" ON "LinkCode"("learnerId");

-- CreateIndex
CREATE INDEX "ModelCall_calledAt_idx" ON "ModelCall"("calledAt");

-- CreateIndex
CREATE INDEX "ModelCall_learnerId_idx" ON "ModelCall"("learnerId");

-- AddForeignKey
ALTER TABLE "Material" ADD CONSTRAINT "Material_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RawSource" ADD CONSTRAINT "RawSource_materialId_fkey" FOREIGN KEY ("materialId") REFERENCES "Material"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MaterialKey" ADD CONSTRAINT "MaterialKey_materialId_fkey" FOREIGN KEY ("materialId") REFERENCES "Material"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Adaptation" ADD CONSTRAINT "Adaptation_materialId_fkey" FOREIGN KEY ("materialId") REFERENCES "Material"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reading" ADD CONSTRAINT "Reading_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reading" ADD CONSTRAINT "Reading_materialId_fkey" FOREIGN KEY ("materialId") REFERENCES "Material"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Lesson" ADD CONSTRAINT "Lesson_teacherId_fkey" FOREIGN KEY ("teacherId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Channel" ADD CONSTRAINT "Channel_placeId_fkey" FOREIGN KEY ("placeId") REFERENCES "Place"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Channel" ADD CONSTRAINT "Channel_teacherId_fkey" FOREIGN KEY ("teacherId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Post" ADD CONSTRAINT "Post_placeId_fkey" FOREIGN KEY ("placeId") REFERENCES "Place"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Post" ADD CONSTRAINT "Post_materialId_fkey" FOREIGN KEY ("materialId") REFERENCES "Material"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Class" ADD CONSTRAINT "Class_placeId_fkey" FOREIGN KEY ("placeId") REFERENCES "Place"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ClassRoom" ADD CONSTRAINT "ClassRoom_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ClassRoom" ADD CONSTRAINT "ClassRoom_placeId_fkey" FOREIGN KEY ("placeId") REFERENCES "Place"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Enrolment" ADD CONSTRAINT "Enrolment_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Enrolment" ADD CONSTRAINT "Enrolment_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appeal" ADD CONSTRAINT "Appeal_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appeal" ADD CONSTRAINT "Appeal_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AcceptedAnswer" ADD CONSTRAINT "AcceptedAnswer_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Gathering" ADD CONSTRAINT "Gathering_chatId_fkey" FOREIGN KEY ("chatId") REFERENCES "Chat"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Gathering" ADD CONSTRAINT "Gathering_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Place" ADD CONSTRAINT "Place_chatId_fkey" FOREIGN KEY ("chatId") REFERENCES "Chat"("id") ON DELETE CASCADE ON UPDATE CASCADE;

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

