-- AlterTable
ALTER TABLE "ChatMessage" ADD COLUMN     "staffName" TEXT;

-- AlterTable
ALTER TABLE "Class" ADD COLUMN     "lastTaughtAt" TIMESTAMPTZ(3);

UPDATE "Class" SET "lastTaughtAt" = (SELECT max("endedAt") FROM "Lesson" WHERE "classId" = "Class".id);
