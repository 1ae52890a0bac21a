import { KIB } from '@puckroom/protocol';
import { ROSTER_LIMITS } from '@puckroom/roster';
import clsx from 'clsx';
import { FileUp } from 'lucide-react';
import { useId } from 'react';
import { Button } from '@/ui/button';
import { CONTROL_CLASS } from '@/ui/field';

interface ListSourceProps {
  pasted: string;
  onPaste: (text: string) => void;
  onChoose: (source: File | string) => void;
}

export function ListSource({ pasted, onPaste, onChoose }: ListSourceProps) {
  const pasteId = useId();
  return (
    <>
      <label className="relative grid justify-items-center gap-1 rounded-2xl border-2 border-dashed border-edge p-6 text-center outline-brand hover:bg-well has-focus-visible:outline-3">
        <FileUp aria-hidden className="size-8 text-brand" />
        <span className="text-lg font-black">Choose a file, or drop it here</span>
        <span className="text-sm text-muted">
          CSV, TSV or Excel (xlsx), up to {ROSTER_LIMITS.fileBytes / KIB / KIB} MB
        </span>
        {/* It covers the whole box, so the browser itself takes a dropped file. */}
        <input
          type="file"
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) onChoose(file);
          }}
        />
      </label>
      <div className="grid gap-1.5">
        <label htmlFor={pasteId} className="font-bold">
          Or paste the names
        </label>
        <textarea
          id={pasteId}
          rows={6}
          dir="auto"
          spellCheck={false}
          autoComplete="off"
          placeholder="One name on each line, or cells from a spreadsheet"
          className={clsx(CONTROL_CLASS, 'py-2')}
          value={pasted}
          onChange={(event) => onPaste(event.target.value)}
        />
      </div>
      <Button
        variant="primary"
        className="justify-self-end"
        disabled={pasted.trim() === ''}
        onClick={() => onChoose(pasted)}
      >
        Preview
      </Button>
    </>
  );
}
