import { Client, type Room } from '@colyseus/sdk';
import { State } from './state';

export interface ColyseusSeat {
  url: string;
  /** Students who give the same name share a room. The first of them opens it. */
  room: string;
  /** The id of one of the lab's scenes. */
  scene: string;
  slot: number;
}

/** A student of a `ColyseusServer`, on Colyseus's own client. */
export class ColyseusStudent {
  static async join({ url, room: lesson, scene, slot }: ColyseusSeat): Promise<ColyseusStudent> {
    const room = await new Client(url).joinOrCreate('scene', { lesson, scene, slot }, State);
    room.reconnection.enabled = false;
    return new ColyseusStudent(room);
  }

  private constructor(private readonly room: Room<unknown, State>) {}

  /** Called with the decoded state after each patch. */
  onPatch(listener: (state: State) => void): void {
    this.room.onStateChange(listener);
  }

  /** Patches are still received and announced, but the state stays as it is. It spares a bot's CPU. */
  skipDecoding(): void {
    this.room.serializer.patch = () => [];
  }

  /** Takes the bytes of `encodeInput`, as our own link does. */
  sendInput(input: Uint8Array): void {
    this.room.sendBytes('input', input);
  }

  async leave(): Promise<void> {
    await this.room.leave();
  }
}
