import { Download } from 'lucide-react';
import { Button } from '@/ui/button';
import { toastError } from '@/ui/toast';
import { downloadTranscript } from './transcript';

/** Above a chat log. It saves every message behind `path`. */
export function TranscriptButton({ path, title }: { path: string; title: string }) {
  return (
    <Button
      size="sm"
      variant="quiet"
      icon={Download}
      className="mx-3 mt-2 self-end print:hidden"
      onClick={() => void downloadTranscript(path, title).catch(toastError)}
    >
      Transcript
    </Button>
  );
}
