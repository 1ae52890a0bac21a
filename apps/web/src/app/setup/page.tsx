export { SetupPage as default } from '@/auth/setup-page';

export const metadata = { title: 'Set up' };
