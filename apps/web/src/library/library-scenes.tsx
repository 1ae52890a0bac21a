'use client';

import type { SavedScene, Scene, Shelf } from '@puckroom/protocol';
import { Plus, Shapes } from 'lucide-react';
import { useState } from 'react';
import { SceneEditorDialog } from '@/editor';
import { Button } from '@/ui/button';
import { PagedList } from '@/ui/loaded';
import { SearchBox } from '@/ui/search-box';
import { Segmented } from '@/ui/segmented';
import { EmptyCard } from '@/ui/states';
import { toastError } from '@/ui/toast';
import { ImportButton } from './import-button';
import { useScenes } from './library-api';
import { SceneCard } from './scene-card';

const SHELVES = [
  { value: 'own', label: 'Yours' },
  { value: 'shared', label: 'From colleagues' },
] as const;

const EMPTY: Record<Shelf, { title: string; children: string }> = {
  own: {
    title: 'No scenes yet',
    children: 'Build one, or import a scene file or a capture from Springs & Pucks.',
  },
  shared: { title: 'Nothing is shared yet', children: 'Scenes that colleagues share appear here.' },
};

/** The teacher's library. A click on a scene picks it, or without `onPick` opens it in the editor. */
export function LibraryScenes({ onPick }: { onPick?: (scene: Scene) => Promise<void> }) {
  const [shelf, setShelf] = useState<Shelf>('own');
  const [search, setSearch] = useState('');
  const [editing, setEditing] = useState<{ scene?: Scene; savedId?: string } | null>(null);
  const scenes = useScenes(shelf, search);
  const edit = ({ id, scene }: SavedScene) =>
    setEditing({ scene, savedId: shelf === 'own' ? id : undefined });

  return (
    <div className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap items-center gap-2">
        <Segmented
          label="Whose scenes"
          hideLabel
          options={SHELVES}
          value={shelf}
          onChange={setShelf}
        />
        <div className="mr-auto min-w-48 flex-1 *:w-full! max-sm:order-last max-sm:basis-full sm:*:max-w-80">
          <SearchBox label="Search by name" onSearch={setSearch} />
        </div>
        <ImportButton onImported={() => setShelf('own')} />
        <Button variant="primary" icon={Plus} onClick={() => setEditing({})}>
          New scene
        </Button>
      </div>
      <PagedList
        query={scenes}
        empty={
          <EmptyCard
            icon={Shapes}
            {...(search ? { title: 'No scene has that name' } : EMPTY[shelf])}
          />
        }
      >
        {(items) => (
          <ul
            aria-label="Saved scenes"
            className="grid grid-cols-[repeat(auto-fill,minmax(14rem,1fr))] gap-4"
          >
            {items.map((saved) => (
              <SceneCard
                key={saved.id}
                saved={saved}
                onOpen={() => (onPick ? void onPick(saved.scene).catch(toastError) : edit(saved))}
                onEdit={() => edit(saved)}
              />
            ))}
          </ul>
        )}
      </PagedList>
      {editing && (
        <SceneEditorDialog {...editing} onRun={onPick} onClose={() => setEditing(null)} />
      )}
    </div>
  );
}
