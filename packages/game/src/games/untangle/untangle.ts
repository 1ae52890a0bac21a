import { LIMITS } from '@puckroom/protocol';
import type { Layout } from '../../engine/game';
import { clamp } from '../../geometry';
import { matchOf } from '../../match/match';
import type { Contestant, Field, FieldContext } from '../../match/rules';
import { MATCH_LOOKS } from '../../match/view';
import { untangleBot } from './bot';
import { Crew } from './crew';
import type { Tray } from './view';

/** With more hands than this on one jelly, most only get in the way. */
const CREW_SIZE = 5;
const TRAY_HEIGHT = 7;
/** The pace that each team must keep: so long for a jelly, and a second more for each bead. */
const SECONDS_PER_JELLY = 5;

function meshFor(crewSize: number): { columns: number; rows: number } {
  if (crewSize <= 3) return { columns: 3, rows: 3 };
  if (crewSize <= 6) return { columns: 4, rows: 3 };
  return crewSize <= 10 ? { columns: 4, rows: 4 } : { columns: 5, rows: 5 };
}

function placeTrays({ teams, crowd }: FieldContext) {
  const down = teams.length > 2 ? 2 : 1;
  const across = Math.ceil(teams.length / down);
  const width = clamp(((16 / 9) * down * TRAY_HEIGHT) / across, 6, 9);
  const mesh = meshFor(crowd / teams.length);
  const trays = teams.map((team, index) => ({
    team,
    left: (index % across) * width,
    bottom: (down - 1 - Math.floor(index / across)) * TRAY_HEIGHT,
    width,
    height: TRAY_HEIGHT,
    ...mesh,
    firstBody: index * mesh.columns * mesh.rows,
  })) satisfies Tray[];
  return { trays, size: { width: across * width, height: down * TRAY_HEIGHT } };
}

class Untangle implements Field {
  readonly layout: Layout;
  private readonly crews: Crew[];
  private readonly target: number;

  constructor(private readonly context: FieldContext) {
    const { trays, size } = placeTrays(context);
    this.crews = trays.map((tray) => new Crew(context, tray, size));
    this.target = trays.reduce(
      (sum, { columns, rows }) =>
        sum + Math.ceil(context.roundSeconds / (SECONDS_PER_JELLY + columns * rows)),
      0,
    );
    // Hands are kept to their own tray here, so a page must not guess at what they grab.
    const bodies = this.crews
      .flatMap(({ jelly }) => jelly.table.layout.bodies)
      .map((body) => ({ ...body, kind: 'bead', grabbable: false }));
    this.layout = { size, bodies, connectors: [], looks: MATCH_LOOKS, data: { trays } };
  }

  get won(): boolean {
    return this.flattened >= this.target;
  }

  get prompt(): string {
    return this.won
      ? 'The class beat the clock!'
      : `Class goal: ${this.flattened} of ${this.target} flat`;
  }

  seat(contestants: readonly Contestant[]): void {
    for (const crew of this.crews) crew.seat(contestants);
  }

  step(contestants: readonly Contestant[]): void {
    for (const crew of this.crews) crew.step(contestants);
  }

  picture(): ReturnType<Field['picture']> {
    return {
      bodies: this.crews.flatMap(({ jelly }) => jelly.table.bodies()),
      sprites: this.crews.flatMap((crew) => crew.sprites()),
    };
  }

  private get flattened(): number {
    return this.context.teams.reduce((sum, team) => sum + this.context.teamPoints(team), 0);
  }
}

export const untangle = matchOf({
  name: 'Untangle',
  summary: 'Pull knotted spring jellies flat. The whole class plays against the clock.',
  freeForAll: false,
  teamsFor: (players) => clamp(Math.ceil(players / CREW_SIZE), 1, LIMITS.maxTeams),
  layOut: (context) => new Untangle(context),
  bot: untangleBot,
});
