import { LIMITS, type Policy } from '@puckroom/protocol';
import { useState } from 'react';
import { FormDialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { Form, type Fields } from '@/ui/form';
import { counted } from '@/ui/format';
import { useSavePolicy } from './use-save-policy';

type Periods = Pick<Policy, 'retentionDays' | 'auditRetentionDays'>;

export function RetentionRules({ saved }: { saved: Policy }) {
  const save = useSavePolicy(saved);
  const [shorter, setShorter] = useState<Periods | null>(null);

  async function submit(field: Fields) {
    const retentionDays = Number(field('students'));
    const auditRetentionDays = Number(field('audit'));
    const deletes =
      retentionDays < saved.retentionDays || auditRetentionDays < saved.auditRetentionDays;
    if (deletes) setShorter({ retentionDays, auditRetentionDays });
    else await save({ retentionDays, auditRetentionDays });
  }

  const days = { type: 'number', min: 1, max: LIMITS.maxRetentionDays, required: true };
  return (
    <div className="p-4">
      <Form submit="Save periods" look={{ className: 'justify-self-end' }} onSubmit={submit}>
        <Field
          label="Student data, in days"
          hint="Lessons with their names, chat and results, and class lists that are no longer used."
          name="students"
          defaultValue={saved.retentionDays}
          {...days}
        />
        <Field
          label="Audit log, in days"
          hint="It names a student only while their data is kept."
          name="audit"
          defaultValue={saved.auditRetentionDays}
          {...days}
        />
      </Form>
      {shorter && (
        <FormDialog
          title="Delete older records?"
          description={`Student data older than ${counted(shorter.retentionDays, 'day')} and audit entries older than ${counted(shorter.auditRetentionDays, 'day')} are deleted within minutes. This cannot be undone.`}
          submit="Save and delete"
          danger
          onSubmit={() => save(shorter)}
          onClose={() => setShorter(null)}
        />
      )}
    </div>
  );
}
