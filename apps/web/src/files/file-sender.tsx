import type { Files } from '@puckroom/net/files';
import clsx from 'clsx';
import { Upload } from 'lucide-react';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import { useStore, type StoreApi } from 'zustand';
import { messageOf } from '@/api/client';
import { Button } from '@/ui/button';
import { Select } from '@/ui/field';
import { Notice } from '@/ui/notice';
import type { Roll } from './files-panel';
import { recipientsOf, sendAll } from './send';
import { formatBytes } from './words';

/** The id of the chosen recipient. It outlasts the panel, which closes with its tab. */
export type RecipientChoice = StoreApi<string | null>;

interface FileSenderProps {
  files: Files;
  roll: Roll;
  choice: RecipientChoice;
  /** The rest of the panel, where a file can be dropped too. */
  children: ReactNode;
}

export function FileSender({ files, roll, choice, children }: FileSenderProps) {
  const recipients = recipientsOf(roll);
  const chosenId = useStore(choice);
  // Someone who has left is not replaced by the default: a file for one must never go to all.
  const recipient = recipients.find(({ id }) => chosenId === null || id === chosenId);
  const [problems, setProblems] = useState<string[]>([]);
  const [dragging, setDragging] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  async function send(chosen: File[], skipped: string[] = []) {
    if (!recipient) return;
    setProblems(skipped);
    const refusals = await sendAll(files, recipient, chosen);
    setProblems([...skipped, ...refusals.map(({ name, error }) => `${name}: ${messageOf(error)}`)]);
  }

  function onDragOver(event: DragEvent) {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    if (recipient) setDragging(true);
    else event.dataTransfer.dropEffect = 'none';
  }

  function onDrop(event: DragEvent) {
    event.preventDefault();
    setDragging(false);
    const items = [...event.dataTransfer.items];
    const plain = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    const skipped = plain.length < items.length ? ['A folder cannot be sent. Zip it first.'] : [];
    void send(
      plain.flatMap((item) => item.getAsFile() ?? []),
      skipped,
    );
  }

  return (
    <div
      className="flex flex-1 flex-col gap-3 p-3"
      onDragOver={onDragOver}
      onDragLeave={() => setDragging(false)}
      onDrop={onDrop}
    >
      {recipients.length === 0 ? (
        <Notice>File sharing is turned off in this room.</Notice>
      ) : (
        <div
          className={clsx(
            'grid grid-cols-1 gap-2 rounded-xl border-2 border-dashed p-2.5',
            dragging ? 'border-brand bg-brand/10' : 'border-line',
          )}
        >
          {(recipients.length > 1 || !recipient) && (
            <Select
              label="Send files to"
              value={recipient?.id ?? ''}
              onChange={({ target }) => choice.setState(target.value)}
            >
              {!recipient && <option value="">Choose someone</option>}
              {recipients.map(({ id, label }) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
            </Select>
          )}
          <Button
            variant="primary"
            icon={Upload}
            disabled={!recipient}
            onClick={() => input.current?.click()}
          >
            {recipient?.action ?? 'Send files'}
          </Button>
          <p className="text-center text-sm text-muted">
            <span className="pointer-coarse:hidden">Or drop them here. </span>
            Up to {formatBytes(roll.room.maxFileBytes)} each.
          </p>
          <input
            ref={input}
            type="file"
            multiple
            hidden
            onChange={({ target }) => {
              void send([...(target.files ?? [])]);
              target.value = '';
            }}
          />
        </div>
      )}
      {problems.length > 0 && (
        <Notice tone="bad">
          {problems.map((problem, index) => (
            <p key={index}>{problem}</p>
          ))}
        </Notice>
      )}
      {children}
    </div>
  );
}
