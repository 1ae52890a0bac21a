import type { LucideIcon } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from './button';
import type { MenuProps } from './menu';
import { useLater } from './use-later';

const loadMenu = () => import('./menu');

type LaterMenuProps = Pick<MenuProps, 'items'> & { icon: LucideIcon; label: string };

/** For a student's page: a plain button, which becomes a `Menu` when it is first pressed. */
export function LaterMenu({ icon, label, items }: LaterMenuProps) {
  const [pressed, setPressed] = useState(false);
  const loaded = useLater(loadMenu, pressed);
  const button = { icon, label, 'aria-haspopup': 'menu' } as const;

  return pressed && loaded ? (
    <loaded.Menu startsOpen trigger={<IconButton {...button} />} items={items} />
  ) : (
    <IconButton {...button} onClick={() => setPressed(true)} />
  );
}
