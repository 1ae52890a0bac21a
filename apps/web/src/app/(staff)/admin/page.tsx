export { OverviewPage as default } from '@/admin/overview/overview-page';

export const metadata = { title: 'Overview' };
