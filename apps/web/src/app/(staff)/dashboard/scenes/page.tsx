export { ScenesPage as default } from '@/library/scenes-page';

export const metadata = { title: 'Scenes' };
