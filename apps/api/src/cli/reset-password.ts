import { emailSchema } from '@puckroom/protocol';
import { Command } from 'commander';
import { OperatorError } from '../common/operator-error';
import { readSettings } from '../settings/settings';

export const resetPasswordCommand = new Command('reset-password')
  .description('print a one-time link that sets a new password for an account')
  .argument('<email>', 'the address of a teacher or an administrator')
  .action(resetPassword);

async function resetPassword(typed: string): Promise<void> {
  const { data: email } = emailSchema.safeParse(typed);
  if (!email) throw new OperatorError(`"${typed}" is not an email address.`);
  const settings = readSettings(process.env);
  const { issueResetLink } = await import('../users/reset-password');
  const url = await issueResetLink(settings, email);
  console.log(
    `With Puckroom running, open this link to set a password for ${email}:\n\n  ${url}\n`,
  );
  console.log('It works once, within 7 days.');
}
