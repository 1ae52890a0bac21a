export { RoomsPage as default } from '@/dashboard/rooms-page';

export const metadata = { title: 'Rooms' };
