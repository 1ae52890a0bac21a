import { GAMES, isGameId, type GameDefinition } from '@puckroom/game';
import type { Checkpoint } from '@puckroom/protocol';
import type { Turn } from '../rooms/room-turns';

/** Leaves the next class what the teacher has set up, and none of this one's scores or answers. */
export async function clearStage({ db, room }: Turn, lessonId: string): Promise<void> {
  const where = { roomId: room.id };
  const hadStudents = (await db.seat.count({ where: { lessonId, role: 'student' } })) > 0;
  const stage = await db.stage.findUnique({ where, select: { checkpoint: true } });
  const checkpoint = hadStudents && stage?.checkpoint ? forNextClass(stage.checkpoint) : undefined;
  await db.stage.updateMany({ where, data: { scene: null, status: null, checkpoint } });
}

function forNextClass(stored: string): string | null {
  const checkpoint = JSON.parse(stored) as Checkpoint;
  const game: GameDefinition | null = isGameId(checkpoint.game) ? GAMES[checkpoint.game] : null;
  const state = game?.forNextClass?.(checkpoint.state);
  return state ? JSON.stringify({ ...checkpoint, state }) : null;
}
