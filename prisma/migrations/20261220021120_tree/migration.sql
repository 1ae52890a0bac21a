-- CreateTable
CREATE TABLE "Tree" (
    "lessonId" UUID NOT NULL,
    "state" TEXT NOT NULL,

    CONSTRAINT "Tree_pkey" PRIMARY KEY ("lessonId")
);

-- AddForeignKey
ALTER TABLE "Tree" ADD CONSTRAINT "Tree_lessonId_fkey" FOREIGN KEY ("lessonId") REFERENCES "Lesson"("id") ON DELETE CASCADE ON UPDATE CASCADE;
