export { ReportPage as default } from '@/reports/report-page';

export const metadata = { title: 'Lesson report' };
