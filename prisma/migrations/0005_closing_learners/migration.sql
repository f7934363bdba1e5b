-- AlterTable
ALTER TABLE "Learner" ADD COLUMN     "closure" JSONB;

-- CreateIndex
CREATE INDEX "CardOrigin_cardId_idx" ON "CardOrigin"("cardId");

