import { isModeAllowed, type AllowedSettings, type Policy } from '@puckroom/protocol';
import { useQuery } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Segment } from '@/ui/segmented';

export const POLICY_KEY = ['policy'];
export const NOT_ALLOWED = 'Your school does not allow this.';

export function usePolicy() {
  return useQuery({ queryKey: POLICY_KEY, queryFn: () => api<Policy>('GET', '/policy') });
}

/** The props of a `Segmented` that shows, and explains, the modes that the school rules out. */
export function withinPolicy<Setting extends 'chat' | 'files' | 'names'>(
  allowed: AllowedSettings,
  setting: Setting,
  options: Segment<Policy[Setting]>[],
): { options: Segment<Policy[Setting]>[]; hint?: string } {
  const barred = options.filter(({ value }) => !isModeAllowed(allowed, setting, value));
  if (barred.length === 0) return { options };
  return {
    options: options.map((each) => (barred.includes(each) ? { ...each, disabled: true } : each)),
    hint: `Your school does not allow ${barred.map(({ label }) => `“${label}”`).join(' or ')}.`,
  };
}
