import { labStatusOf } from '@puckroom/game/view';
import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { counted } from '@/ui/format';
import { toast, toastError } from '@/ui/toast';
import type { HostScreenProps } from '../../front';
import { LabLayout } from '../lab-layout';
import { AskBar } from '../predict/ask-bar';
import { PuckChooser } from '../predict/puck-chooser';
import { RoundBar } from '../predict/round-bar';
import { LabRemote } from './remote';
import { Toolbar } from './toolbar';

export default function HostScreen({ session, game, children }: HostScreenProps) {
  const { status, view } = useStore(game.state);
  const members = useStore(session.room, (state) => state.members);
  const seats = useStore(session.room, (state) => state.seats);
  /** The puck that the teacher is about to ask the class about. */
  const [puck, setPuck] = useState<string | null>(null);
  const lab = labStatusOf(status);
  const remote = new LabRemote(game);
  const students = [...members.values()].filter(({ role }) => role === 'student');
  const pucks = view?.bodies.filter(({ kind }) => kind === 'puck') ?? [];

  const softened = lab?.softenedSprings;
  useEffect(() => {
    if (!softened) return;
    const springs = counted(softened, 'spring is', 'springs are');
    toast(`${springs} too stiff for the mass, and will run softer. Use heavier pucks.`);
  }, [softened]);

  function prepareQuestion(about = pucks[0]?.id) {
    if (!about) {
      toast('This scene has no puck to ask about.');
      return;
    }
    remote.send({ type: 'end-prediction' });
    remote.set({ paused: true });
    setPuck(about);
  }

  function bar() {
    if (!lab) return null;
    if (puck) {
      const ask = (seconds: number) =>
        remote.command({ type: 'predict', puck, seconds }).then(() => setPuck(null), toastError);
      return (
        <AskBar
          {...{ pucks, puck }}
          onChoose={setPuck}
          onAsk={(seconds) => void ask(seconds)}
          onCancel={() => setPuck(null)}
        />
      );
    }
    const { prediction } = lab;
    if (prediction) {
      const guessers = [...seats.values()]
        .filter(
          ({ connected, waiting, spectator, frozen }) =>
            connected && !(waiting || spectator || frozen),
        )
        .map(({ slot }) => slot);
      return (
        <RoundBar
          {...{ remote, lab, prediction, students, guessers }}
          standings={status?.standings ?? []}
          onAskAgain={() => prepareQuestion(prediction.puck)}
        />
      );
    }
    return <Toolbar {...{ game, remote, lab, students }} onPredict={() => prepareQuestion()} />;
  }

  return (
    <LabLayout stage={game.stage} status={status} bar={bar()}>
      {children}
      {puck && view && <PuckChooser stage={game.stage} {...{ view, puck }} onChoose={setPuck} />}
    </LabLayout>
  );
}
