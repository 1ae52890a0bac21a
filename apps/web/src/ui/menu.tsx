'use client';

import clsx from 'clsx';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactElement } from 'react';
import { IconButton } from './button';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  danger?: boolean;
  onSelect: () => void;
}

export interface MenuProps {
  /** The button that opens the menu, or the label of a plain "…" button. */
  trigger: ReactElement | string;
  /** `false` leaves an item out, so that a list can say `condition && item`. */
  items: (MenuItem | false)[];
  startsOpen?: boolean;
}

export function Menu({ trigger, items, startsOpen = false }: MenuProps) {
  const button = useRef<HTMLButtonElement>(null);
  const chosen = useRef<MenuItem>(null);

  // An item acts once the focus is back on the button, so that a dialog can return it there.
  function act(event: Event) {
    const item = chosen.current;
    if (!item) return;
    chosen.current = null;
    event.preventDefault();
    button.current?.focus();
    item.onSelect();
  }

  return (
    <DropdownMenu.Root modal={false} defaultOpen={startsOpen}>
      <DropdownMenu.Trigger asChild ref={button}>
        {typeof trigger === 'string' ? (
          <IconButton icon={Ellipsis} label={trigger} size="sm" />
        ) : (
          trigger
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={act}
          className="z-50 max-h-(--radix-popper-available-height) min-w-48 animate-rise overflow-y-auto card border-edge/60! p-1.5"
        >
          {items
            .filter((item) => item !== false)
            .map((item) => (
              <DropdownMenu.Item
                key={item.label}
                onSelect={() => (chosen.current = item)}
                className={clsx(
                  'flex min-h-10 cursor-pointer items-center gap-2.5 rounded-xl px-3 font-bold -outline-offset-2 data-highlighted:bg-well',
                  item.danger && 'text-bad',
                )}
              >
                {item.icon && <item.icon aria-hidden className="size-4.5" />}
                {item.label}
              </DropdownMenu.Item>
            ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
