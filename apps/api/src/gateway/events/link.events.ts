import { Injectable } from '@nestjs/common';
import { isSocketPath } from '@puckroom/protocol';
import { tally } from '../../metrics/tally';
import { LinkRecords } from '../../presence/link-records';
import { channels } from '../../realtime/channels';
import type { EventHandlers } from '../seat-connection';

/** The relay, for students whose link runs over the socket. Nothing here waits for anything. */
@Injectable()
export class LinkEvents {
  constructor(private readonly records: LinkRecords) {}

  readonly handlers = {
    'relay:snapshot': (from, frame) => {
      tally.relayedFrames.snapshot += 1;
      from.frameRecipients.emit('relay:from-host', frame);
    },

    'relay:to-host': (from, frame) => {
      tally.relayedFrames.toHost += 1;
      from.frameRecipients.emit('relay:from-seat', { seatId: from.seat.seatId, frame });
    },

    'relay:to-seat': (from, { seatId, frame }) => {
      tally.relayedFrames.toSeat += 1;
      from.to(channels.student(from.seat.roomId, seatId)).emit('relay:from-host', frame);
    },

    'link:report': (from, report) => {
      const { roomId, seatId } = from.seat;
      if (isSocketPath(report.path)) void from.socket.join(channels.relayed(roomId));
      else void from.socket.leave(channels.relayed(roomId));
      from.to(channels.host(roomId)).emit('link:report', { ...report, seatId });
      this.records.note(from.socket, report);
    },

    'video:answer': (from, { seatId, granted }) =>
      from.to(channels.student(from.seat.roomId, seatId)).emit('video:answer', { granted }),

    'link:ping': () => undefined,
  } satisfies Partial<EventHandlers>;
}
