-- AlterTable
ALTER TABLE "Card" ADD COLUMN     "meaning" TEXT;

