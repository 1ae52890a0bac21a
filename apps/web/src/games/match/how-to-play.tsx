import type { Guide } from './guide';

interface HowToPlayProps {
  guide: Guide;
  /** The devices to explain. */
  keys: boolean;
  touch: boolean;
}

export function HowToPlay({ guide, keys, touch }: HowToPlayProps) {
  return (
    <section aria-label="How to play" className="grid content-start gap-[0.5em]">
      <h2 className="text-[1.25em] leading-tight font-black">{guide.goal}</h2>
      <ul className="list-disc pl-[1.1em] text-muted">
        {guide.tips.map((tip) => (
          <li key={tip}>{tip}</li>
        ))}
      </ul>
      {keys && (
        <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-[0.7em] gap-y-[0.25em]">
          {guide.keys.map(([action, how]) => (
            <div key={action} className="contents">
              <dt className="font-black">{action}</dt>
              <dd className="w-fit rounded-lg bg-well px-[0.5em] font-bold">{how}</dd>
            </div>
          ))}
        </dl>
      )}
      {touch && <p className="font-bold">{guide.touch}</p>}
    </section>
  );
}
