import { api } from '@/api/client';

/** Sends a form with the token of the one-time link that opened this page, which signs in. */
export async function redeemLink(path: string, fields: object): Promise<void> {
  const token = location.hash.slice(1);
  if (!token) throw new Error('This link is not complete. Copy all of it and open it again.');
  await api('POST', path, { token, ...fields });
  location.replace('/dashboard/');
}
