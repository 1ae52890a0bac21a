import type { Class } from '@puckroom/protocol';
import { isRefusal } from '@puckroom/roster';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import { useId, useState } from 'react';
import { messageOf } from '@/api/client';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { Notice } from '@/ui/notice';
import { Loading } from '@/ui/states';
import { ListChoices } from './list-choices';
import { ListSource } from './list-source';
import { NamesPreview } from './names-preview';
import { readList, type Chosen, type ListRequest } from './read-list';
import { RefusalNotice } from './refusal-notice';

interface ImportDialogProps {
  group: Class;
  onClose: () => void;
}

export function ImportDialog({ group, onClose }: ImportDialogProps) {
  const [pasted, setPasted] = useState('');
  const [source, setSource] = useState<ListRequest['source'] | null>(null);

  return (
    <Dialog
      wide
      title={`Import into ${group.name}`}
      description="The list is read on this computer. Only the names are sent to the server."
      onClose={onClose}
    >
      {source === null ? (
        <ListSource pasted={pasted} onPaste={setPasted} onChoose={setSource} />
      ) : (
        <Review group={group} source={source} onBack={() => setSource(null)} onClose={onClose} />
      )}
    </Dialog>
  );
}

type ReviewProps = ImportDialogProps & Pick<ListRequest, 'source'> & { onBack: () => void };

function Review({ group, source, onBack, onClose }: ReviewProps) {
  const [chosen, setChosen] = useState<Chosen>({});
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['class-list', useId(), chosen],
    queryFn: ({ signal }) => readList({ source, chosen }, signal),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  const preview = data && !isRefusal(data) ? data : undefined;
  const outcome = data && (isRefusal(data) ? data : data.outcome);
  const back = (
    <Button icon={ArrowLeft} onClick={onBack}>
      Back
    </Button>
  );

  return (
    <>
      <ListChoices preview={preview} chosen={chosen} onChange={setChosen} />
      {outcome && !isRefusal(outcome) ? (
        <NamesPreview
          group={group}
          roster={outcome}
          isStale={isPlaceholderData}
          back={back}
          onDone={onClose}
        />
      ) : (
        <>
          {outcome && <RefusalNotice refusal={outcome} chosen={chosen} onChange={setChosen} />}
          {error && <Notice tone="bad">{messageOf(error)}</Notice>}
          {!outcome && !error && <Loading>Reading the list…</Loading>}
          <div className="flex justify-end">{back}</div>
        </>
      )}
    </>
  );
}
