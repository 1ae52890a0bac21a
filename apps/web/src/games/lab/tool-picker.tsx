import type { Input, Strength } from '@puckroom/game/view';
import { useEffect, useState } from 'react';
import type { Stage } from '@/stage/stage';
import { Segmented, type Segment } from '@/ui/segmented';

type Tool = Strength | 'shoot';

const TOOLS: Segment<Tool>[] = [
  { value: 'gentle', label: 'Gentle' },
  { value: 'normal', label: 'Normal' },
  { value: 'strong', label: 'Strong' },
  { value: 'shoot', label: 'Shoot' },
];

const toolOf = ({ slingshot, strength }: Input): Tool => (slingshot ? 'shoot' : strength);

/** What a press on a puck does: pull on one of three springs, or aim and shoot. */
export function ToolPicker({ stage, hideLabel }: { stage: Stage; hideLabel?: boolean }) {
  const { controls } = stage;
  const [tool, setTool] = useState(() => toolOf(controls.input));
  // The number keys choose a tool too.
  useEffect(() => stage.onPicture(() => setTool(toolOf(stage.controls.input))), [stage]);

  function choose(chosen: Tool) {
    controls.set(chosen === 'shoot' ? { slingshot: true } : { slingshot: false, strength: chosen });
    setTool(chosen);
  }

  return (
    <Segmented
      label="Your spring"
      {...{ hideLabel }}
      value={tool}
      options={TOOLS}
      onChange={choose}
    />
  );
}
