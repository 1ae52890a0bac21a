import * as z from 'zod';
import { LIMITS } from './limits';
import { idSchema, lineSchema } from './text';

export const roomNameSchema = lineSchema(LIMITS.roomNameLength);
export const capacitySchema = z.int().min(1).max(LIMITS.maxCapacity);

/** The form of a game's id. Which games exist is up to the registry in `@puckroom/game`. */
export const gameIdSchema = z.string().regex(/^[a-z][a-z0-9-]{0,31}$/);

export const nameModeSchema = z.enum(['typed', 'generated', 'class']);
export type NameMode = z.infer<typeof nameModeSchema>;

/** Whom a student's message or file reaches, from the narrowest to the widest. */
export const reachSchema = z.enum(['off', 'teacher', 'room']);

export const maxFileBytesSchema = z.int().min(1).max(LIMITS.maxFileBytes);

export const roomSettingsSchema = z.object({
  locked: z.boolean(),
  waitingRoom: z.boolean(),
  /** "Eyes on me": every student's input is ignored and their stage is covered. */
  frozen: z.boolean(),
  names: nameModeSchema,
  chat: reachSchema,
  /** Whether students may write to each other. */
  privateChat: z.boolean(),
  files: reachSchema,
});
export type RoomSettings = z.infer<typeof roomSettingsSchema>;

export const DEFAULT_ROOM_SETTINGS: RoomSettings = {
  locked: false,
  waitingRoom: false,
  frozen: false,
  names: 'typed',
  chat: 'teacher',
  privateChat: false,
  files: 'teacher',
};

/** The widest of each that the school lets a teacher choose. */
export const allowedSettingsSchema = roomSettingsSchema
  .pick({ chat: true, privateChat: true, files: true, names: true })
  .extend({ capacity: capacitySchema });
export type AllowedSettings = z.infer<typeof allowedSettingsSchema>;

/** A room as every seat in it sees it. The settings are those in force under the school's policy. */
export const roomViewSchema = z.object({
  id: idSchema,
  code: z.string(),
  name: z.string(),
  game: gameIdSchema,
  capacity: capacitySchema,
  settings: roomSettingsSchema,
  allowed: allowedSettingsSchema,
  maxFileBytes: maxFileBytesSchema,
});
export type RoomView = z.infer<typeof roomViewSchema>;
