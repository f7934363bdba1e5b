-- CreateTable
CREATE TABLE "Unenrolled" (
    "classId" INTEGER NOT NULL,
    "accountHash" TEXT NOT NULL,
    "asked" BOOLEAN NOT NULL DEFAULT false,
    "declined" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Unenrolled_pkey" PRIMARY KEY ("classId","accountHash")
);

-- CreateIndex
CREATE INDEX "Unenrolled_accountHash_idx" ON "Unenrolled"("accountHash");

-- AddForeignKey
ALTER TABLE "Unenrolled" ADD CONSTRAINT "Unenrolled_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

