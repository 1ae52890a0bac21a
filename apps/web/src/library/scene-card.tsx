import type { SavedScene } from '@puckroom/protocol';
import { Copy, Download, Lock, Pencil, TextCursorInput, Trash2, Users } from 'lucide-react';
import { useState } from 'react';
import { SceneThumbnail } from '@/games/lab/scene-thumbnail';
import { useUser } from '@/staff/signed-in';
import { Badge } from '@/ui/badge';
import { FormDialog } from '@/ui/dialog';
import { formatDateTime } from '@/ui/format';
import { Menu } from '@/ui/menu';
import { toast, toastError } from '@/ui/toast';
import { useLibrary } from './library-api';
import { exportScene } from './scene-files';
import { SceneNameField } from './scene-name-field';

interface SceneCardProps {
  saved: SavedScene;
  onOpen: () => void;
  onEdit: () => void;
}

export function SceneCard({ saved, onOpen, onEdit }: SceneCardProps) {
  const { id, scene, shared, author, updatedAt } = saved;
  const library = useLibrary();
  const user = useUser();
  const [asking, setAsking] = useState<'rename' | 'delete' | null>(null);
  const own = author.id === user.id;
  const close = () => setAsking(null);
  const report = (work: Promise<unknown>, done: string) =>
    void work.then(() => toast(done), toastError);

  return (
    <li className="relative grid grid-cols-1 content-start gap-2 card p-2 hover:border-brand">
      <button
        type="button"
        onClick={onOpen}
        className="grid grid-cols-1 gap-2 rounded-xl text-left"
      >
        <SceneThumbnail scene={scene} />
        <bdi className="px-2 text-lg leading-tight font-black wrap-anywhere">{scene.name}</bdi>
      </button>
      <div className="-mt-2 flex items-center gap-2 pl-2 text-sm text-muted">
        <bdi className="min-w-0 flex-1 truncate">
          {own ? formatDateTime(updatedAt) : author.name}
        </bdi>
        {own && shared && <Badge tone="brand">Shared</Badge>}
        <Menu
          trigger={`Manage ${scene.name}`}
          items={[
            { label: own ? 'Edit' : 'Edit a copy', icon: Pencil, onSelect: onEdit },
            own && { label: 'Rename', icon: TextCursorInput, onSelect: () => setAsking('rename') },
            (own || user.role === 'admin') && {
              label: shared ? 'Stop sharing' : 'Share with colleagues',
              icon: shared ? Lock : Users,
              onSelect: () =>
                report(
                  library.update(id, { shared: !shared }),
                  shared ? 'It is no longer shared.' : 'Your colleagues can now run and copy it.',
                ),
            },
            {
              label: 'Make a copy',
              icon: Copy,
              onSelect: () => report(library.copy(id), 'The copy is in your scenes.'),
            },
            { label: 'Export', icon: Download, onSelect: () => exportScene(scene) },
            own && {
              label: 'Delete',
              icon: Trash2,
              danger: true,
              onSelect: () => setAsking('delete'),
            },
          ]}
        />
      </div>
      {asking === 'rename' && (
        <FormDialog
          title="Rename the scene"
          submit="Rename"
          onSubmit={(field) => library.update(id, { name: field('name') })}
          onClose={close}
        >
          <SceneNameField name={scene.name} />
        </FormDialog>
      )}
      {asking === 'delete' && (
        <FormDialog
          danger
          title={`Delete ${scene.name}?`}
          description="This cannot be undone. Copies that colleagues made stay theirs."
          submit="Delete"
          onSubmit={() => library.delete(id)}
          onClose={close}
        />
      )}
    </li>
  );
}
