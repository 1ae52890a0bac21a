import { isUnderWay, type Files, type TransferState } from '@puckroom/net/files';
import clsx from 'clsx';
import { CircleCheck, Download, FileDown, FileUp, X } from 'lucide-react';
import { Button, IconButton } from '@/ui/button';
import type { Roll } from './files-panel';
import { save } from './save';
import { formatBytes, statusOf } from './words';

const FAULTS: TransferState['phase'][] = ['damaged', 'unreadable', 'no-space', 'gone', 'forbidden'];

interface TransferRowProps {
  transfer: TransferState;
  files: Files;
  roll: Roll;
}

export function TransferRow({ transfer, files, roll: { you, members } }: TransferRowProps) {
  const { id, name, bytes, direction, partner, phase, canAccept, contents } = transfer;
  const partnerNow = partner && members.get(partner.id);
  const status = partner || !isUnderWay(transfer) ? statusOf(transfer, !partnerNow?.connected) : '';
  const Icon = phase === 'received' ? CircleCheck : direction === 'in' ? FileDown : FileUp;

  return (
    <li data-phase={phase} data-route={transfer.route} className="rounded-xl bg-well p-2.5">
      <div className="flex items-start gap-2">
        <Icon
          aria-hidden
          className={clsx(
            'mt-0.5 size-5 shrink-0',
            phase === 'received' ? 'text-good' : 'text-brand',
          )}
        />
        <div className="min-w-0 flex-1">
          {/* In full, because the end of a name says what the file is. */}
          <p className="leading-snug font-bold wrap-anywhere">
            <bdi>{name}</bdi>
          </p>
          <p className="text-sm wrap-anywhere text-muted">
            {direction === 'in' ? 'From' : 'To'}{' '}
            <bdi>{(partnerNow ?? partner)?.name ?? 'everyone'}</bdi> · {formatBytes(bytes)}
          </p>
        </div>
        {isUnderWay(transfer) ? (
          <Button size="sm" variant="quiet" className="px-2!" onClick={() => files.stop(id)}>
            {!partner ? 'Withdraw' : canAccept ? 'Decline' : 'Cancel'}
          </Button>
        ) : (
          !canAccept && (
            <IconButton
              icon={X}
              size="sm"
              label={`Clear ${name}`}
              onClick={() => files.dismiss(id)}
            />
          )
        )}
      </div>

      <div className="grid grid-cols-1 gap-1.5 not-empty:mt-1.5">
        {phase === 'moving' && <Bar label={name} value={transfer.doneBytes} max={bytes} />}
        {!partner && <WhoHasIt transfer={transfer} members={members} />}
        {status && (
          <div className="flex items-center justify-between gap-2 text-sm tabular-nums">
            <p className={FAULTS.includes(phase) ? 'font-bold text-bad' : 'text-muted'}>{status}</p>
            {contents && (
              <Button size="sm" onClick={() => save(transfer, you.role === 'host')}>
                Save again
              </Button>
            )}
          </div>
        )}
        {canAccept && (
          <Button
            variant={phase === 'offered' ? 'primary' : 'secondary'}
            icon={Download}
            onClick={() => files.accept(id)}
          >
            Download
          </Button>
        )}
      </div>
    </li>
  );
}

function WhoHasIt({ transfer, members }: { transfer: TransferState } & Pick<Roll, 'members'>) {
  const students = [...members.values()].filter(({ role }) => role === 'student');
  const have = students.filter(({ id }) => transfer.receivedBy.includes(id));
  const groups = { 'Has it': have, 'Not yet': students.filter((one) => !have.includes(one)) };
  return (
    <>
      <Bar label="Students who have it" value={have.length} max={students.length} />
      <details className="text-sm text-muted">
        <summary className="py-1 font-bold">
          Downloaded by {have.length} of {students.length}
        </summary>
        {Object.entries(groups).map(
          ([label, group]) =>
            group.length > 0 && (
              <p key={label} className="wrap-anywhere">
                <b>{label}:</b>{' '}
                {group.map(({ id, name }, index) => (
                  <span key={id}>
                    {index > 0 && ', '}
                    <bdi>{name}</bdi>
                  </span>
                ))}
              </p>
            ),
        )}
      </details>
    </>
  );
}

function Bar({ label, value, max }: { label: string; value: number; max: number }) {
  const percent = max === 0 ? 0 : Math.floor((100 * value) / max);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-2 overflow-hidden rounded-full bg-page"
    >
      <div className="h-full bg-brand" style={{ width: `${percent}%` }} />
    </div>
  );
}
