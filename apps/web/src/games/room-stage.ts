import { toPlayerSeat } from '@puckroom/game/view';
import type { RoomState, Store } from '@puckroom/net';
import { Stage } from '../stage/stage';

/** A stage that keeps up with who is in the room, and with whether this seat may play. */
export function createRoomStage(room: Store<RoomState>, sendInput: (bytes: Uint8Array) => void) {
  const stage = new Stage(sendInput);
  const follow = ({ members, you, room: { settings } }: RoomState) => {
    stage.audience = {
      names: new Map(Array.from(members.values(), ({ slot, name }) => [slot, name])),
      ownSlot: you.slot,
      mayPlay: toPlayerSeat({ ...you, connected: true }, settings).mayPlay,
    };
  };
  room.subscribe(follow);
  follow(room.getState());
  return stage;
}
