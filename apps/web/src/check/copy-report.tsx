import { Copy } from 'lucide-react';
import { useState } from 'react';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { toast } from '@/ui/toast';

export function CopyReport({ write }: { write: () => string }) {
  const [uncopied, setUncopied] = useState<string | null>(null);

  async function copy() {
    const report = write();
    try {
      await navigator.clipboard.writeText(report);
      toast('The report is copied.');
    } catch {
      // A page on plain http:// has no clipboard, and a policy may refuse it anywhere.
      setUncopied(report);
    }
  }

  return (
    <>
      <Button variant="primary" icon={Copy} onClick={() => void copy()}>
        Copy report
      </Button>
      {uncopied !== null && (
        <Dialog
          title="Copy this report"
          description="This browser does not let the page copy it for you."
          onClose={() => setUncopied(null)}
        >
          <textarea
            readOnly
            aria-label="Report"
            rows={12}
            value={uncopied}
            onFocus={({ target }) => target.select()}
            className="w-full rounded-xl bg-well p-3 font-mono text-sm"
          />
        </Dialog>
      )}
    </>
  );
}
