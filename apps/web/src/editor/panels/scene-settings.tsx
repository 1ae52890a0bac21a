import { SCENE_LIMITS } from '@puckroom/protocol';
import { useStore } from 'zustand';
import { WORLDS } from '@/games/lab/worlds';
import { Segmented } from '@/ui/segmented';
import { resizeStage } from '../model/arrange';
import type { Editor } from '../model/editor';
import { readLine } from './read-line';
import { QuantityField, TypedField } from './typed-field';

const readName = readLine(SCENE_LIMITS.nameLength, (scene, name = scene.name) => ({
  ...scene,
  name,
}));
const readQuestion = readLine(SCENE_LIMITS.questionLength, (scene, question) => ({
  ...scene,
  question,
}));

export function SceneSettings({ editor }: { editor: Editor }) {
  const { name, question = '', size, gravity } = useStore(editor.store, ({ scene }) => scene);
  return (
    <>
      <TypedField
        editor={editor}
        label="Name"
        value={name}
        read={readName}
        className="col-span-2"
      />
      <TypedField
        editor={editor}
        label="Question for the class"
        type="lines"
        value={question}
        read={readQuestion}
        className="col-span-2"
      />
      {(['width', 'height'] as const).map((side) => (
        <QuantityField
          key={side}
          editor={editor}
          label={`Stage ${side}`}
          quantity="stageSize"
          value={size[side]}
          set={(scene, metres) => resizeStage(scene, { ...scene.size, [side]: metres })}
        />
      ))}
      <div className="col-span-2 text-sm">
        <Segmented
          label="Gravity"
          options={WORLDS}
          value={gravity.x === 0 ? gravity.y : NaN}
          onChange={(y) => editor.change((scene) => ({ ...scene, gravity: { x: 0, y } }))}
        />
      </div>
      {(['x', 'y'] as const).map((axis) => (
        <QuantityField
          key={axis}
          editor={editor}
          label={`Gravity ${axis}`}
          quantity="gravity"
          value={gravity[axis]}
          set={(scene, value) => ({ ...scene, gravity: { ...scene.gravity, [axis]: value } })}
        />
      ))}
    </>
  );
}
