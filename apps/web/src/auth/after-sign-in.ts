const HOME = '/dashboard/';

/** Where the sign-in page at this address leads: its `next`, but never to another site. */
export function afterSignIn(address: string): string {
  const here = new URL(address);
  try {
    const next = new URL(here.searchParams.get('next') ?? HOME, here);
    return next.origin === here.origin && next.protocol === here.protocol ? next.href : HOME;
  } catch {
    return HOME;
  }
}
