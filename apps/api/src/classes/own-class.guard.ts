import { ownerGuard } from '../auth/owner.guard';

export const OwnClassGuard = ownerGuard((db, where) => db.class.count({ where }));
