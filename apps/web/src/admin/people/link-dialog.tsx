import { Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { useOidcProvider } from '@/auth/use-oidc-provider';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { Notice } from '@/ui/notice';

export interface IssuedLink {
  name: string;
  url: string;
}

/** Puckroom sends no mail, so the administrator passes the link on. */
export function LinkDialog({ link, onClose }: { link: IssuedLink; onClose: () => void }) {
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<string>();
  const provider = useOidcProvider();

  async function copy() {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(link.url);
      setOutcome('Copied.');
    } catch {
      // A page on plain http has no clipboard.
      setOutcome('The link is selected. Press Ctrl+C to copy it.');
    }
  }

  return (
    <Dialog
      title={`Send this link to ${link.name}`}
      description="It lets them choose a password. It works once, within 7 days, and is not shown again."
      onClose={onClose}
    >
      <Field
        ref={input}
        label="Link"
        hint={provider && `They need no link to sign in with ${provider}.`}
        value={link.url}
        readOnly
      />
      {outcome && <Notice>{outcome}</Notice>}
      <div className="flex justify-end gap-2">
        <Button onClick={onClose}>Done</Button>
        <Button variant="primary" icon={Copy} onClick={() => void copy()}>
          Copy link
        </Button>
      </div>
    </Dialog>
  );
}
