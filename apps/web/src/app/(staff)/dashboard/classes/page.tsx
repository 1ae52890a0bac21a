export { ClassesPage as default } from '@/classes/classes-page';

export const metadata = { title: 'Classes' };
