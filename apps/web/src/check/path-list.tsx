import type { CheckResults } from '@puckroom/net/check';
import { PATHS } from '@puckroom/protocol';
import { PATH_WORDS } from '@/link/path-words';
import { Badge } from '@/ui/badge';
import { QrCode } from '@/ui/qr-code';
import { describeOutcome } from './words';

interface PathListProps {
  outcomes: CheckResults['outcomes'];
  partnerUrl: string;
}

export function PathList({ outcomes, partnerUrl }: PathListProps) {
  return (
    <section aria-label="Paths" className="card">
      <ul className="divide-y divide-line">
        {PATHS.map((path) => {
          const { status } = outcomes[path];
          const { text, tone } = describeOutcome(outcomes[path]);
          return (
            <li key={path} data-testid={`path-${path}`} data-status={status} className="px-4 py-3">
              <div className="flex flex-wrap items-center justify-between gap-x-3">
                <span className="font-extrabold">{PATH_WORDS[path].name}</span>
                <Badge tone={tone}>{text}</Badge>
              </div>
              <p className="text-sm text-muted">{PATH_WORDS[path].use}</p>
              {status === 'needs-partner' && <PartnerLink url={partnerUrl} />}
            </li>
          );
        })}
      </ul>
    </section>
  );
}

function PartnerLink({ url }: { url: string }) {
  return (
    <div className="mt-2 flex items-center gap-3 rounded-xl bg-well p-3 text-sm">
      <QrCode text={url} className="size-24 shrink-0 rounded-lg" />
      <p className="min-w-0">
        Keep this page open, and open this link on a device on the teacher’s network:{' '}
        <span data-testid="partner-link" className="block font-bold break-all select-all">
          {url}
        </span>
      </p>
    </div>
  );
}
