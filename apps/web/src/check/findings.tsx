import type { Finding } from '@puckroom/net/check';

export function Findings({ findings }: { findings: Finding[] }) {
  return (
    <section className="grid gap-3 card p-4">
      <h2 className="text-lg font-black">For IT</h2>
      {findings.length === 0 && <p className="text-muted">There is nothing to change.</p>}
      {findings.map(({ id, title, advice }) => (
        <div key={id} data-finding={id} className="wrap-anywhere">
          <h3 className="font-extrabold">{title}</h3>
          <p className="text-muted">{advice}</p>
        </div>
      ))}
    </section>
  );
}
