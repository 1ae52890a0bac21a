export { PeoplePage as default } from '@/admin/people/people-page';

export const metadata = { title: 'Staff' };
