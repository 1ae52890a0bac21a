import type { Browser } from './browser';
import { Lesson } from './lesson';

export const asStudents = (names: string[]) => names.map((name) => ({ name }));

/** A class of these names, and a room that has it. */
export async function openClass(teacher: Browser, names: string[], settings = undefined) {
  const { id } = await teacher.post('/api/classes', { name: '9B' });
  const path = `/api/classes/${id}`;
  const { students } = await teacher.post(`${path}/import`, { students: asStudents(names) });
  const lesson = await Lesson.open(teacher, { classId: id, settings });

  /** Of the room's latest lesson. */
  async function report() {
    const { items } = await teacher.get(`/api/lessons?roomId=${lesson.room.id}`);
    return teacher.get(`/api/lessons/${items[0].id}`);
  }
  return { teacher, id, path, students, lesson, report };
}
