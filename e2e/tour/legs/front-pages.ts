import type { Leg } from '../fixtures';

export const frontPages: Leg = async (tour) => {
  const guide = await tour.device();
  const { page } = guide;

  await page.goto('/login/');
  await guide.stop('sign-in', 'Teacher sign-in');

  // The sign-in service is tested with a real one elsewhere. Here it only has to be offered.
  await page.route('**/api/auth/oidc', (route) =>
    route.fulfill({ json: { provider: 'Hill School' } }),
  );
  await page.goto('/login/?error=not-invited');
  await guide.stop('school sign-in refused', 'That account has no access.');

  await page.goto('/setup/');
  await guide.stop('set-up', 'Create the first administrator.');

  await page.goto(`/password/#${'a'.repeat(43)}`);
  await guide.stop('invitation', 'Choose a password');
  await guide.fill({ Password: 'three unrelated words' });
  await guide.press('Save and sign in');
  await guide.stop('invitation expired', page.getByRole('main').getByRole('alert'));

  await page.goto('/nowhere/');
  await guide.stop('not found', 'There is nothing here');

  await page.goto('/check/');
  await guide.stop('network check', page.getByTestId('diagnosis'));
  await page.route('**/api/check**', (route) => route.abort());
  await guide.press('Check again');
  await guide.stop('network check failed', 'The check could not start.');
};
