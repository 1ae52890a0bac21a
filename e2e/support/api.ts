import { randomUUID } from 'node:crypto';
import { expect, type APIRequestContext, type Page } from '@playwright/test';

export interface Account {
  email: string;
  password: string;
}

/** Calls a route as a script would, and fails the test unless it succeeds. */
export async function call(client: APIRequestContext, method: string, url: string, data?: object) {
  const response = await client.fetch(url, { method, data });
  await expect(response).toBeOK();
  return response.status() === 204 ? undefined : response.json();
}

export async function signIn(client: APIRequestContext, account: Account, origin = '') {
  const { email, password } = account;
  await call(client, 'POST', `${origin}/api/auth/login`, { email, password });
}

export async function signInOnPage(page: Page, { email, password }: Account): Promise<void> {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}

function newTeacher(name = 'Ms Okafor') {
  return { email: `${randomUUID()}@school.test`, password: 'a teacher’s password', name };
}

export async function createTeacher(admin: APIRequestContext): Promise<Account> {
  const account = newTeacher();
  await call(admin, 'POST', '/api/users', { ...account, role: 'teacher' });
  return account;
}

/** By invitation, which costs the server one slow hash where signing in would cost a second. */
export async function signInNewTeacher(page: Page, admin: APIRequestContext, name?: string) {
  const { password, ...person } = newTeacher(name);
  const invited = await call(admin, 'POST', '/api/users', { ...person, role: 'teacher' });
  const token = new URL(invited.invitationUrl).hash.slice(1);
  await call(page.request, 'POST', '/api/auth/password-link', { token, password });
  return { ...person, password, id: invited.id as string };
}
