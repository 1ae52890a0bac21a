import type { SceneFile } from '@puckroom/game/files';
import { FileUp } from 'lucide-react';
import { useRef, useState } from 'react';
import { messageOf } from '@/api/client';
import { SceneThumbnail } from '@/games/lab/scene-thumbnail';
import { Button } from '@/ui/button';
import { Dialog, FormDialog } from '@/ui/dialog';
import { Notice } from '@/ui/notice';
import { useLibrary } from './library-api';
import { importScene } from './scene-files';
import { SceneNameField } from './scene-name-field';

type Outcome = SceneFile | { fileName: string; refusal: string };

/** Reads a scene or a capture, and shows what will come of it before it is saved. */
export function ImportButton({ onImported }: { onImported: () => void }) {
  const library = useLibrary();
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const close = () => setOutcome(null);

  function read(file: File) {
    importScene(file).then(setOutcome, (error: unknown) =>
      setOutcome({ fileName: file.name, refusal: messageOf(error) }),
    );
  }

  return (
    <>
      <Button icon={FileUp} onClick={() => input.current?.click()}>
        Import
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) read(file);
          // Or the same file, once mended, could not be chosen again.
          target.value = '';
        }}
      />
      {outcome && 'refusal' in outcome && (
        <Dialog title={`${outcome.fileName} cannot be imported`} onClose={close}>
          <Notice tone="bad">{outcome.refusal}</Notice>
        </Dialog>
      )}
      {outcome && 'scene' in outcome && (
        <FormDialog
          title="Import a scene"
          submit="Add to your scenes"
          onSubmit={(field) =>
            library.save({ ...outcome.scene, name: field('name') }).then(onImported)
          }
          onClose={close}
        >
          <SceneThumbnail scene={outcome.scene} />
          <SceneNameField name={outcome.scene.name} />
          <ImportNotes notes={outcome.notes} />
        </FormDialog>
      )}
    </>
  );
}

function ImportNotes({ notes }: { notes: string[] }) {
  if (notes.length === 0) return <Notice tone="good">Every part carries over.</Notice>;
  return (
    <Notice tone="warn">
      Some things are different here:
      <ul className="mt-1 grid list-disc gap-1 pl-4 text-sm text-ink">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Notice>
  );
}
