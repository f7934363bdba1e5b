-- AlterTable
ALTER TABLE "Inbox" ADD COLUMN     "crashes" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Outbox" ADD COLUMN     "crashes" INTEGER NOT NULL DEFAULT 0;

