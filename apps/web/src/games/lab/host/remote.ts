import type { LabCommand, LabSettings } from '@puckroom/game/view';
import { toastError } from '@/ui/toast';
import type { HostGame } from '../../host-game';

/** The teacher's end of the lab. */
export class LabRemote {
  constructor(private readonly game: HostGame) {}

  /** Rejects if the lab refuses. */
  command(command: LabCommand): Promise<void> {
    return this.game.command(command);
  }

  /** Shows a refusal to the teacher. */
  send(command: LabCommand): void {
    this.command(command).catch(toastError);
  }

  set(settings: Partial<LabSettings>): void {
    this.send({ type: 'set', settings });
  }
}
