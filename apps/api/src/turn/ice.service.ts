import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import type { IceConfig } from '@puckroom/protocol';

@Injectable()
export class IceService {
  /** The ICE servers for a seat's next peer. `request` is the one that opened the seat's socket. */
  readonly configFor: (seatId: string, request: IncomingMessage) => IceConfig = () => ({
    iceServers: [],
    iceTransportPolicy: 'all',
  });
}
