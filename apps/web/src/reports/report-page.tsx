'use client';

import type { LessonReport } from '@puckroom/protocol';
import { CircleStop, Download, Radio, Trash2 } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { StaffPage } from '@/staff/staff-page';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { downloadCsv } from '@/ui/csv';
import { FormDialog } from '@/ui/dialog';
import { formatDateTime } from '@/ui/format';
import { Loaded } from '@/ui/loaded';
import { Menu } from '@/ui/menu';
import { Panel } from '@/ui/panel';
import { AttendeeTable } from './attendee-table';
import { EndLessonDialog } from './end-lesson-dialog';
import { LessonChat } from './lesson-chat';
import { AttendanceRing, PathsRing } from './lesson-rings';
import { useLessonActions, useReport } from './report-api';
import { reportRows } from './report-rows';
import { formatDuration, reportTitle } from './report-words';
import { RoundResults } from './round-results';

export function ReportPage() {
  const query = useReport(useSearchParams().get('id') ?? 'none');
  const { data } = query;

  return (
    <StaffPage
      title={data?.room.name ?? 'Lesson report'}
      lead={data && <Lead report={data} />}
      actions={data && <ReportActions report={data} />}
    >
      <Loaded query={query}>
        {(report) => (
          <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
            <Panel title="Attendance">
              <AttendanceRing report={report} />
            </Panel>
            <Panel title="Connections">
              <PathsRing report={report} />
            </Panel>
            <Panel title="Students" className="md:col-span-2">
              <AttendeeTable report={report} />
            </Panel>
            <Panel title="Results" className="self-start">
              <RoundResults report={report} />
            </Panel>
            <Panel title="Chat" className="max-h-140 self-start">
              <LessonChat report={report} />
            </Panel>
          </div>
        )}
      </Loaded>
    </StaffPage>
  );
}

function Lead({ report }: { report: LessonReport }) {
  return (
    <>
      {report.class && (
        <>
          <bdi className="font-bold wrap-anywhere">{report.class.name}</bdi> ·{' '}
        </>
      )}
      {formatDateTime(report.startedAt)} · {formatDuration(report.durationMs)}{' '}
      {report.endedAt === null && (
        <Badge tone="good" icon={Radio}>
          In progress
        </Badge>
      )}
    </>
  );
}

function ReportActions({ report }: { report: LessonReport }) {
  const router = useRouter();
  const actions = useLessonActions(report.id);
  const [asking, setAsking] = useState<'end' | 'delete' | null>(null);
  const onClose = () => setAsking(null);

  return (
    <div className="flex flex-wrap items-center gap-2 print:hidden">
      <Button
        variant="primary"
        icon={Download}
        onClick={() => downloadCsv(reportTitle(report), reportRows(report))}
      >
        Download CSV
      </Button>
      {report.endedAt === null ? (
        <Button icon={CircleStop} onClick={() => setAsking('end')}>
          End lesson
        </Button>
      ) : (
        <Menu
          trigger="More for this report"
          items={[
            { label: 'Delete', icon: Trash2, danger: true, onSelect: () => setAsking('delete') },
          ]}
        />
      )}
      {asking === 'end' && <EndLessonDialog lessonId={report.id} onClose={onClose} />}
      {asking === 'delete' && (
        <FormDialog
          title="Delete this report?"
          description="The lesson’s attendance, results and chat go with it. This cannot be undone."
          submit="Delete"
          danger
          onSubmit={() => actions.delete().then(() => router.replace('/dashboard/reports/'))}
          onClose={onClose}
        />
      )}
    </div>
  );
}
