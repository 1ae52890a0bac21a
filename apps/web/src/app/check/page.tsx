export { CheckPage as default } from '@/check/check-page';

export const metadata = { title: 'Network check' };
