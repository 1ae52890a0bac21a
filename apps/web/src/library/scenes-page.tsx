'use client';

import { StaffPage } from '@/staff/staff-page';
import { LibraryScenes } from './library-scenes';

export function ScenesPage() {
  return (
    <StaffPage title="Scenes" lead="To run one, host a room and choose it among the lab’s scenes.">
      <LibraryScenes />
    </StaffPage>
  );
}
