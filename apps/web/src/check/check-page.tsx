'use client';

import { diagnose, explainStop } from '@puckroom/net/check';
import { RotateCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Logo } from '@/ui/logo';
import { Notice } from '@/ui/notice';
import { Loading } from '@/ui/states';
import { useLocation } from '@/ui/use-location';
import { CopyReport } from './copy-report';
import { Findings } from './findings';
import { PathList } from './path-list';
import { useCheck } from './use-check';
import { describeVerdict, writeReport } from './words';

export function CheckPage() {
  const hash = useLocation('hash');
  const [attempt, setAttempt] = useState(0);
  const again = (
    <Button icon={RotateCw} onClick={() => setAttempt(attempt + 1)}>
      Check again
    </Button>
  );

  return (
    <main className="mx-auto grid max-w-5xl grid-cols-1 gap-4 p-4 sm:p-6">
      <header className="flex flex-wrap-reverse items-center justify-between gap-2">
        <h1 className="text-3xl font-black">Network check</h1>
        <a href="/" className="text-xl">
          <Logo />
        </a>
      </header>
      {hash === null ? <Loading /> : <Check key={`${attempt}${hash}`} hash={hash} again={again} />}
    </main>
  );
}

function Check({ hash, again }: { hash: string; again: ReactNode }) {
  const { state, partnerUrl } = useCheck(hash);
  if (state.stage === 'starting') return <Loading>Asking the server…</Loading>;
  if (state.stage === 'stopped') {
    return (
      <>
        <Notice tone="bad">The check could not start.</Notice>
        <Findings findings={[explainStop(state.reason, location.origin)]} />
        <div>{again}</div>
      </>
    );
  }

  const diagnosis = diagnose(state);
  const { tone, text } = diagnosis
    ? describeVerdict(diagnosis)
    : { tone: 'brand' as const, text: 'Trying each path. This takes up to ten seconds.' };
  return (
    <>
      <Notice tone={tone}>{text}</Notice>
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-2">
        <PathList outcomes={state.outcomes} partnerUrl={partnerUrl} />
        {diagnosis && (
          <div data-testid="diagnosis" data-path={diagnosis.bestPath} className="grid gap-4">
            <Findings findings={diagnosis.findings} />
            <div className="flex flex-wrap gap-2">
              <CopyReport write={() => writeReport(state, diagnosis)} />
              {again}
            </div>
            <p className="text-sm text-muted">
              The server sees this device as {state.setup.address}. A relay’s time is there and back
              twice, as it is between a student and a teacher.
            </p>
          </div>
        )}
      </div>
    </>
  );
}
