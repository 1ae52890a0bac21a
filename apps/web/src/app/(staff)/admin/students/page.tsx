export { StudentDataPage as default } from '@/admin/student-data/student-data-page';

export const metadata = { title: 'Student data' };
