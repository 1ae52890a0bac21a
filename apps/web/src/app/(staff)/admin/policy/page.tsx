export { PolicyPage as default } from '@/admin/policy/policy-page';

export const metadata = { title: 'Policy' };
