import type { Scene } from '@puckroom/protocol';
import { Download, FilePlus, Play, Presentation, Save, Square, X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useEffect, useId, useRef, useState, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import { exportScene } from '@/library/scene-files';
import { Badge } from '@/ui/badge';
import { Button, IconButton } from '@/ui/button';
import { Menu } from '@/ui/menu';
import { toast, toastError } from '@/ui/toast';
import type { Editor } from './model/editor';
import { chordOf, pressKeys, SHORTCUT_HELP } from './model/shortcuts';
import { SidePanel } from './panels/side-panel';
import { StatusLine } from './panels/status-line';
import { EditButtons, Toolbox } from './panels/toolbox';
import { Surface } from './surface';
import { UnsavedDialog } from './unsaved-dialog';
import { useSaving } from './use-saving';

interface EditorWindowProps {
  editor: Editor;
  savedId: string | undefined;
  onRun?: (scene: Scene) => unknown;
  onClose: () => void;
}

export function EditorWindow({ editor, savedId, onRun, onClose }: EditorWindowProps) {
  const name = useStore(editor.store, ({ scene }) => scene.name);
  const saving = useSaving(editor, savedId);
  const [trying, setTrying] = useState(false);
  const [leaving, setLeaving] = useState<'close' | 'run' | null>(null);
  const [opener] = useState(() => document.activeElement);
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  const surface = useRef<Surface>(null);
  const helpId = useId();

  useEffect(() => {
    surface.current = canvas && new Surface(canvas, editor, trying);
    return surface.current?.attach();
  }, [canvas, editor, trying]);

  function save(options?: { asNew: boolean }) {
    if (!saving.busy) saving.save(options).then(() => toast('Saved to your scenes.'), toastError);
  }

  async function leave(how: 'close' | 'run') {
    if (how === 'run') await onRun?.(editor.state.scene);
    saving.forget();
    onClose();
  }

  function askToLeave(how: 'close' | 'run') {
    if (saving.unsaved) setLeaving(how);
    else leave(how).catch(toastError);
  }

  /** Escape undoes the innermost thing, and closes the editor only when nothing else is left. */
  function stepBack() {
    const { tool, selection } = editor.state;
    if (surface.current?.cancelGesture()) return;
    if (trying) setTrying(false);
    else if (tool !== 'select') editor.set({ tool: 'select' });
    else if (selection.length > 0) editor.set({ selection: [] });
    else askToLeave('close');
  }

  function onKeyDown(event: KeyboardEvent) {
    const { target } = event;
    const typing = target instanceof Element && target.matches('[type=text], textarea');
    if (chordOf(event) === 'mod+s') save();
    else if (event.key === 'Enter' && target instanceof HTMLSelectElement) canvas?.focus();
    else if (typing || trying || !pressKeys(editor, event, { onStage: target === canvas })) return;
    event.preventDefault();
  }

  return (
    <Radix.Root open>
      <Radix.Portal>
        <Radix.Overlay>
          <Radix.Content
            data-stage-page
            aria-describedby={undefined}
            onKeyDown={onKeyDown}
            onEscapeKeyDown={stepBack}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              if (event.target instanceof HTMLElement) event.target.focus();
            }}
            className="fixed inset-0 z-40 flex flex-col overflow-y-auto overscroll-contain bg-page outline-none!"
          >
            <header className="flex flex-wrap items-center gap-2 border-b border-line bg-card px-3 py-2">
              <IconButton icon={X} label="Close the editor" onClick={() => askToLeave('close')} />
              <div className="flex min-w-40 flex-1 items-center gap-2 max-sm:basis-3/4">
                <Radix.Title className="truncate text-xl font-black">
                  <span className="sr-only">Scene editor: </span>
                  <bdi>{name}</bdi>
                </Radix.Title>
                {saving.unsaved && <Badge tone="warn">Not saved</Badge>}
              </div>
              <Button icon={trying ? Square : Play} onClick={() => setTrying(!trying)}>
                {trying ? 'Stop' : 'Try it'}
              </Button>
              <Button icon={Save} variant={onRun ? 'secondary' : 'primary'} onClick={() => save()}>
                Save
              </Button>
              {onRun && (
                <Button icon={Presentation} variant="primary" onClick={() => askToLeave('run')}>
                  Run for the class
                </Button>
              )}
              <Menu
                trigger="More"
                items={[
                  saving.inLibrary && {
                    label: 'Save as a new scene',
                    icon: FilePlus,
                    onSelect: () => save({ asNew: true }),
                  },
                  {
                    label: 'Export',
                    icon: Download,
                    onSelect: () => exportScene(editor.state.scene),
                  },
                ]}
              />
            </header>

            <div className="flex flex-1 max-md:flex-col md:min-h-0">
              <div
                inert={trying}
                className="border-line bg-card p-1.5 inert:opacity-50 md:overflow-y-auto md:border-r"
              >
                <Toolbox editor={editor} onAdded={() => canvas?.focus()} />
              </div>
              <div className="flex min-w-0 flex-col gap-2 px-3 pt-2 md:flex-1">
                <div inert={trying} className="inert:opacity-50">
                  <EditButtons editor={editor} />
                </div>
                <div className="relative max-md:aspect-4/3 md:flex-1">
                  <canvas
                    ref={setCanvas}
                    role="application"
                    aria-label="Scene"
                    aria-describedby={helpId}
                    tabIndex={0}
                    className="peer absolute inset-0 size-full touch-none select-none"
                  />
                  <p
                    id={helpId}
                    className="pointer-events-none absolute inset-x-0 bottom-1 mx-auto hidden w-fit max-w-[90%] rounded-xl bg-night/85 px-3 py-1.5 text-center text-sm peer-focus-visible:block"
                  >
                    {SHORTCUT_HELP}
                  </p>
                </div>
                <StatusLine editor={editor} trying={trying} />
              </div>
              <div
                inert={trying}
                className="flex shrink-0 flex-col border-line bg-card inert:opacity-50 md:w-76 md:border-l"
              >
                <SidePanel editor={editor} />
              </div>
            </div>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
      {leaving && (
        <UnsavedDialog
          verb={leaving}
          onSave={() => saving.save()}
          onLeave={() => leave(leaving)}
          onStay={() => setLeaving(null)}
        />
      )}
    </Radix.Root>
  );
}
