import type { Policy, UpdatePolicyRequest } from '@puckroom/protocol';
import { useQueryClient } from '@tanstack/react-query';
import { api } from '@/api/client';
import { POLICY_KEY } from '@/classroom/policy';
import { toast } from '@/ui/toast';

/** Sends only what has changed, so that the audit log shows just that. */
export function useSavePolicy(saved: Policy) {
  const client = useQueryClient();
  return async (wanted: UpdatePolicyRequest) => {
    const changes = Object.entries(wanted).filter(
      ([rule, value]) => value !== Reflect.get(saved, rule),
    );
    if (changes.length > 0) {
      client.setQueryData(
        POLICY_KEY,
        await api<Policy>('PATCH', '/policy', Object.fromEntries(changes)),
      );
    }
    toast('The policy is saved.');
  };
}
