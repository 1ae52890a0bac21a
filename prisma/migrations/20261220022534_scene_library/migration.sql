-- CreateTable
CREATE TABLE "SavedScene" (
    "id" UUID NOT NULL,
    "teacherId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "document" TEXT NOT NULL,
    "shared" BOOLEAN NOT NULL DEFAULT false,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SavedScene_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "SavedScene_teacherId_id_idx" ON "SavedScene"("teacherId", "id");

-- CreateIndex
CREATE INDEX "SavedScene_shared_id_idx" ON "SavedScene"("shared", "id");

-- AddForeignKey
ALTER TABLE "SavedScene" ADD CONSTRAINT "SavedScene_teacherId_fkey" FOREIGN KEY ("teacherId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
