export { LoginPage as default } from '@/auth/login-page';

export const metadata = { title: 'Sign in' };
