import { ownerGuard } from '../auth/owner.guard';

export const OwnRoomGuard = ownerGuard((db, where) => db.room.count({ where }));
