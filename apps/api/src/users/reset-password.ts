import { LinksService } from '../auth/links.service';
import { OperatorError } from '../common/operator-error';
import { Database } from '../database/database';
import { openExistingDatabase } from '../database/existing-database';
import { Site } from '../http/site';
import type { Settings } from '../settings/settings';

/** A link that sets a new password, for an operator who has the machine but cannot sign in. */
export async function issueResetLink(settings: Settings, email: string): Promise<string> {
  const database = await openExistingDatabase(settings);
  const db = new Database(database.url);
  try {
    const user = await db.user.findUnique({ where: { email } });
    if (!user || user.disabled) {
      const admins = await db.user.findMany({ where: { role: 'admin', disabled: false }, take: 5 });
      const fault = user
        ? `The account ${email} is disabled.`
        : `No account has the address ${email}.`;
      const addresses = admins.map((admin) => admin.email).join(', ') || 'none yet';
      throw new OperatorError(`${fault} Administrators: ${addresses}.`);
    }
    await db.auditEntry.create({
      data: {
        kind: 'administration',
        action: 'puckroom reset-password',
        subject: email,
        details: {},
      },
    });
    const origin = new Site(settings).localOrigin(settings.port);
    return await new LinksService(db).issuePasswordUrl(user.id, origin);
  } finally {
    await db.$disconnect();
    await database.close();
  }
}
