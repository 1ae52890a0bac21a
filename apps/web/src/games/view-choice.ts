import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

/** What a student's device shows of a game, with the name that the student sees. */
export const VIEWS = { state: 'Picture', video: 'Video', controller: 'Controller only' } as const;
export type ViewChoice = keyof typeof VIEWS;

/** It lasts as long as the tab, so the next class to use the device gets the picture. */
export const useViewChoice = create(
  persist((): { view: ViewChoice } => ({ view: 'state' }), {
    name: 'puckroom.view',
    storage: createJSONStorage(() => sessionStorage),
  }),
);
