import { ENCODINGS, type Refusal } from '@puckroom/roster';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/notice';
import type { Choosing } from './list-choices';

/** Why no names came out, and a button for each choice that would get past it. */
export function RefusalNotice({ refusal, chosen, onChange }: Choosing & { refusal: Refusal }) {
  const { columns = [], encodings = [] } = refusal.offer;
  const offers = [
    ...columns.slice(0, 1).map(({ label, choice }) => ({ label: `Use ${label}`, change: choice })),
    ...encodings.map(({ encoding, sample }) => ({
      label: `${sample} (${ENCODINGS[encoding]})`,
      change: { encoding },
    })),
  ];
  return (
    <>
      <Notice tone="bad">{refusal.message}</Notice>
      {offers.length > 0 && (
        <div className="flex flex-wrap gap-2">
          {offers.map(({ label, change }) => (
            <Button
              key={label}
              className="max-w-full wrap-anywhere"
              onClick={() => onChange({ ...chosen, ...change })}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
