export { AuditPage as default } from '@/admin/audit/audit-page';

export const metadata = { title: 'Audit log' };
