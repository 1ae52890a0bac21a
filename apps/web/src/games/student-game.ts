import type { RoomState, StudentSession } from '@puckroom/net';
import { onceEach } from './once-each';
import { createRoomStage } from './room-stage';

/** The stage of a student's session. It lasts as long as the session. */
export const studentStageOf = onceEach((session: StudentSession) => {
  const { room, link } = session;
  const stage = createRoomStage(room, (bytes) => link.sendInput(bytes));
  const follow = ({ scene, status }: RoomState) => {
    stage.status = status;
    if (scene) stage.show(scene);
  };
  room.subscribe(follow);
  follow(room.getState());
  session.onSnapshot((snapshot) => stage.receive(snapshot));
  return stage;
});
