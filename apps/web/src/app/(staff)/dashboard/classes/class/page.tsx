export { ClassPage as default } from '@/classes/class-page';

export const metadata = { title: 'Class' };
