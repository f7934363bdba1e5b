-- CreateTable
CREATE TABLE "Dictionary" (
    "id" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "native" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "credit" TEXT NOT NULL,
    "source" TEXT,
    "headwords" INTEGER NOT NULL,
    "forms" INTEGER NOT NULL,
    "pronunciations" INTEGER NOT NULL,
    "sizeBytes" INTEGER NOT NULL,
    "checksum" TEXT NOT NULL,
    "addedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Dictionary_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DictionaryPiece" (
    "dictionaryId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "DictionaryPiece_pkey" PRIMARY KEY ("dictionaryId","position")
);

-- CreateTable
CREATE TABLE "DictionaryImport" (
    "id" SERIAL NOT NULL,
    "source" TEXT,
    "language" TEXT,
    "native" TEXT,
    "attemptId" TEXT,
    "percent" INTEGER NOT NULL DEFAULT 0,
    "aliveAt" TIMESTAMPTZ(3),

    CONSTRAINT "DictionaryImport_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Dictionary_language_native_title_key" ON "Dictionary"("language", "native", "title");

-- The file is compressed already.
ALTER TABLE "DictionaryPiece" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;
