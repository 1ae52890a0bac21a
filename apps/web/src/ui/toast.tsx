'use client';

import clsx from 'clsx';
import { create } from 'zustand';
import { messageOf } from '@/api/client';

const SHOW_MS = 6_000;

const useToast = create<{ text: string; failed: boolean } | null>(() => null);
let timer: ReturnType<typeof setTimeout> | undefined;

/** Says briefly how something went, where no form is open to say it. */
export function toast(text: string, failed = false): void {
  useToast.setState({ text, failed }, true);
  clearTimeout(timer);
  timer = setTimeout(() => useToast.setState(null, true), SHOW_MS);
}

export function toastError(error: unknown): void {
  toast(messageOf(error), true);
}

export function Toasts() {
  const shown = useToast();
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 bottom-18 z-60 flex justify-center"
    >
      {shown && (
        <p
          className={clsx(
            'animate-rise rounded-xl px-4 py-3 font-bold shadow-card',
            shown.failed ? 'bg-bad text-on-brand' : 'bg-ink text-page',
          )}
        >
          {shown.text}
        </p>
      )}
    </div>
  );
}
