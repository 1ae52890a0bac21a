import type { FileWant } from '@puckroom/protocol';

export type RouteKind = 'peer' | 'relay';

/** A way to ask a sender for blocks. */
export interface Route {
  kind: RouteKind;
  ask(want: FileWant): void;
  /** It went silent, or damaged what it carried. */
  abandon(): void;
}
