import { linkReportSchema, type Member, type Seat, type SeatDetail } from '@puckroom/protocol';
import type { Seat as SeatRow } from '../generated/prisma/client';

type MemberRow = Pick<SeatRow, 'id' | 'role' | 'name' | 'slot' | 'socketId' | 'team'>;

export const MEMBER_COLUMNS = {
  id: true,
  role: true,
  name: true,
  slot: true,
  socketId: true,
  team: true,
} as const;

export function toMember({ id, role, name, slot, socketId, team }: MemberRow): Member {
  return { id, role, name, slot, connected: socketId !== null, team };
}

export function toSeat(seat: SeatRow): Seat {
  const { waiting, muted, frozen, spectator, handRaised } = seat;
  return { ...toMember(seat), waiting, muted, frozen, spectator, handRaised };
}

export function toSeatDetail(seat: SeatRow): SeatDetail {
  const link = seat.path === null ? undefined : linkReportSchema.safeParse(seat).data;
  return { ...toSeat(seat), link: link ?? null };
}
