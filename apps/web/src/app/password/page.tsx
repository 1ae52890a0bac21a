export { PasswordPage as default } from '@/auth/password-page';

export const metadata = { title: 'Choose a password' };
