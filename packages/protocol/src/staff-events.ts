/** The namespace for teachers and administrators, who connect with their session cookie. */
export const STAFF_NAMESPACE = '/staff';

export type RoomTopic = 'room' | 'seats' | 'chat';

/**
 * This socket carries no data and takes no events. It names what changed, and the page asks for it
 * again over HTTP, where access is decided.
 */
export interface StaffEvents {
  'room:changed': (change: { roomId: string; topics: RoomTopic[] }) => void;
}
