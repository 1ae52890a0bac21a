export { RoomPage as default } from '@/dashboard/room-page';

export const metadata = { title: 'Room' };
