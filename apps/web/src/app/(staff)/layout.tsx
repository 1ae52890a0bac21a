export { SignedIn as default } from '@/staff/signed-in';
