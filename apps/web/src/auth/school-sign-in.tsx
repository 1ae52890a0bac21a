import { ERRORS } from '@puckroom/protocol';
import { buttonClass } from '@/ui/button';
import { Notice } from '@/ui/notice';
import { useLocation } from '@/ui/use-location';

/** The way to the school's identity provider, and why the last trip there failed. */
export function SchoolSignIn({ provider }: { provider: string }) {
  const query = new URLSearchParams(useLocation('search') ?? '');

  const next = query.get('next');
  const [, refusal] = Object.entries(ERRORS).find(([code]) => code === query.get('error')) ?? [];
  return (
    <>
      {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      <a
        href={`/api/auth/oidc/start${next ? `?next=${encodeURIComponent(next)}` : ''}`}
        className={buttonClass({ variant: 'primary' })}
      >
        Sign in with {provider}
      </a>
      <p className="-my-2 text-sm font-bold text-muted">or with a password</p>
    </>
  );
}
