'use client';

import { usePolicy } from '@/classroom/policy';
import { Loaded } from '@/ui/loaded';
import { Panel } from '@/ui/panel';
import { AdminPage } from '../admin-page';
import { RetentionRules } from './retention-rules';
import { RoomRules } from './room-rules';

export function PolicyPage() {
  const policy = usePolicy();
  return (
    <AdminPage
      title="School policy"
      lead="It holds for every room, also in the middle of a lesson."
    >
      <Loaded query={policy}>
        {(saved) => (
          <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[3fr_2fr]">
            <Panel title="The most that a teacher can allow">
              <RoomRules saved={saved} />
            </Panel>
            <Panel title="How long records are kept">
              <RetentionRules saved={saved} />
            </Panel>
          </div>
        )}
      </Loaded>
    </AdminPage>
  );
}
