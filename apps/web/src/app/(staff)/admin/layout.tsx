export { AdminsOnly as default } from '@/admin/admin-page';
