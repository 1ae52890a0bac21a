import { PUCK_COLOURS } from '@puckroom/game/view';
import { SCENE_LABEL_LENGTH } from '@puckroom/protocol';
import { THEME } from '@/stage/paint/theme';
import { Switch } from '@/ui/switch';
import type { Editor } from '../model/editor';
import { collidesWithAll, isPin, isPuck, type Part } from '../model/parts';
import { setValue, sharedProperties, sharedValue, valueAt } from '../model/properties';
import { readLine } from './read-line';
import { QuantityField, TypedField } from './typed-field';

const PUCK_SWITCHES = [
  { path: 'grabbable', label: 'Can be grabbed' },
  { path: 'rotates', label: 'Can rotate' },
  { path: 'bullet', label: 'Very fast', hint: 'Never slips through other pucks' },
];
const GHOST = { group: 0, category: 1, mask: 0 };
const NEW_DRIVE = { swing: { x: 0, y: 0.5 }, period: 2 };

/** What the selected parts have in common. A change applies to them all. */
export function PartSettings({ editor, parts }: { editor: Editor; parts: Part[] }) {
  const ids = parts.map(({ id }) => id);
  const pucks = parts.every(isPuck);
  const textOf = (path: string) => {
    const value = sharedValue(parts, path);
    return typeof value === 'string' ? value : undefined;
  };
  const allHave = (path: string) => parts.every((part) => valueAt(part, path));
  const set = (path: string, value: unknown) =>
    editor.change((scene) => setValue(scene, ids, path, value));

  return (
    <>
      {sharedProperties(parts).map(({ label, path, quantity }) => (
        <div key={path} className={path.endsWith('.x') ? 'col-start-1' : undefined}>
          <QuantityField
            editor={editor}
            label={label}
            quantity={quantity}
            value={sharedValue(parts, path)}
            set={(scene, value) => setValue(scene, ids, path, value)}
          />
        </div>
      ))}
      <TypedField
        editor={editor}
        label="Colour"
        type="color"
        value={textOf('colour') ?? (pucks ? PUCK_COLOURS.blue : THEME.rod)}
        read={(colour) => (scene) => setValue(scene, ids, 'colour', colour)}
      />
      {pucks && (
        <TypedField
          editor={editor}
          label="Label"
          value={textOf('label') ?? ''}
          read={readLine(SCENE_LABEL_LENGTH, (scene, line) => setValue(scene, ids, 'label', line))}
        />
      )}
      <div className="col-span-2 grid gap-2 text-sm">
        {pucks &&
          PUCK_SWITCHES.map(({ path, ...words }) => (
            <Switch
              key={path}
              {...words}
              checked={allHave(path)}
              onChange={(on) => set(path, on)}
            />
          ))}
        {parts.every(isPin) && (
          <Switch
            label="Motor"
            hint="Swings the pin to and fro"
            checked={allHave('drive')}
            onChange={(on) => set('drive', on ? NEW_DRIVE : undefined)}
          />
        )}
        {parts.every((part) => 'friction' in part) && (
          <Switch
            label="Collides with everything"
            checked={parts.every(collidesWithAll)}
            onChange={(on) => set('filter', on ? undefined : GHOST)}
          />
        )}
      </div>
    </>
  );
}
