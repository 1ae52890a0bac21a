export { HostPage as default } from '@/host/host-page';

export const metadata = { title: 'Host' };
