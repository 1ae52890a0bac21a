import { Injectable } from '@nestjs/common';
import {
  idSchema,
  LIBRARY_LIMITS,
  parseScene,
  PuckroomError,
  SCENE_LIMITS,
  type Page,
  type SavedScene,
  type Scene,
  type SceneChanges,
  type SceneQuery,
} from '@puckroom/protocol';
import { assertBelowQuota } from '../common/refusals';
import { containing } from '../common/search';
import { nameOfCopy } from '../common/text';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { olderThan, toPage } from '../http/paging';

const WITH_AUTHOR = { teacher: { select: { id: true, name: true } } } as const;
type Row = Prisma.SavedSceneGetPayload<{ include: typeof WITH_AUTHOR }>;

function toSavedScene({ id, name, document, shared, teacher, updatedAt }: Row): SavedScene {
  // Parsed again, so that a scene from an earlier release gains the defaults of this one.
  const scene = { ...parseScene(JSON.parse(document)), name };
  return { id, scene, shared, author: teacher, updatedAt: updatedAt.toISOString() };
}

@Injectable()
export class ScenesService {
  constructor(private readonly db: Database) {}

  /** The newest first: ids grow with time. */
  async list(teacherId: string, query: SceneQuery): Promise<Page<SavedScene>> {
    const { shelf, search, cursor, limit } = query;
    const rows = await this.db.savedScene.findMany({
      where: {
        ...(shelf === 'own' ? { teacherId } : { shared: true, teacherId: { not: teacherId } }),
        name: search && containing(search),
        id: olderThan(cursor, idSchema),
      },
      orderBy: { id: 'desc' },
      take: limit + 1,
      include: WITH_AUTHOR,
    });
    return toPage(rows, limit, ({ id }) => id, toSavedScene);
  }

  async get(id: string): Promise<SavedScene> {
    const row = await this.db.savedScene.findUnique({ where: { id }, include: WITH_AUTHOR });
    if (!row) throw new PuckroomError('not-found');
    return toSavedScene(row);
  }

  async create(teacherId: string, scene: Scene): Promise<SavedScene> {
    const owned = await this.db.savedScene.count({ where: { teacherId } });
    assertBelowQuota(owned, LIBRARY_LIMITS.scenesPerTeacher, 'scenes');
    const data = { teacherId, name: scene.name, document: JSON.stringify(scene) };
    return toSavedScene(await this.db.savedScene.create({ data, include: WITH_AUTHOR }));
  }

  /** A colleague's scene keeps its name, and one's own is marked. */
  async copy(id: string, teacherId: string): Promise<SavedScene> {
    const { scene, author } = await this.get(id);
    const name =
      author.id === teacherId ? nameOfCopy(scene.name, SCENE_LIMITS.nameLength) : scene.name;
    return this.create(teacherId, { ...scene, name });
  }

  async update(id: string, { scene, name, shared }: SceneChanges): Promise<SavedScene> {
    await this.db.savedScene.updateMany({
      where: { id },
      data: { name: name ?? scene?.name, document: scene && JSON.stringify(scene), shared },
    });
    return this.get(id);
  }

  async delete(id: string): Promise<void> {
    await this.db.savedScene.deleteMany({ where: { id } });
  }
}
