import { layOut, PUCK_COLOURS, toWorld, type Hold, type Layout } from '@puckroom/game/view';
import type { BodyView, ConnectorView, Scene } from '@puckroom/protocol';
import clsx from 'clsx';
import { useMemo } from 'react';
import { THEME } from '@/stage/paint/theme';

/** A streak shows where each puck is heading. */
const STREAK_SECONDS = 0.5;
const COLOURS: Record<string, string> = { wall: THEME.wall, pin: THEME.pin };

/** A scene at its start, as wide as its parent. It is decoration: name the scene beside it. */
export function SceneThumbnail({ scene, className }: { scene: Scene; className?: string }) {
  const layout = useMemo(() => layOut(scene), [scene]);
  const { width, height } = layout.size;
  const unit = Math.max(width, height) / 160;
  const bodies = (kind: string) =>
    layout.bodies
      .filter((body) => body.kind === kind)
      .map((body) => <Body key={body.id} body={body} minRadius={1.4 * unit} />);

  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${width} ${height}`}
      className={clsx('aspect-video w-full rounded-xl bg-night', className)}
    >
      {/* The inner element clips what lies off the stage. */}
      <svg width={width} height={height}>
        <rect width={width} height={height} fill={THEME.table} />
        <g transform={`translate(0 ${height}) scale(1 -1)`}>
          {bodies('wall')}
          {layout.connectors.map((connector) => (
            <Connector key={connector.id} connector={connector} layout={layout} unit={unit} />
          ))}
          {scene.pucks.map(({ id, position: { x, y }, velocity, colour = PUCK_COLOURS.blue }) => (
            <path
              key={id}
              d={`M${x} ${y}l${velocity.x * STREAK_SECONDS} ${velocity.y * STREAK_SECONDS}`}
              stroke={colour}
              strokeOpacity={0.5}
              strokeWidth={1.5 * unit}
              strokeLinecap="round"
            />
          ))}
          {bodies('puck')}
          {bodies('pin')}
        </g>
      </svg>
    </svg>
  );
}

function Body({ body, minRadius }: { body: BodyView; minRadius: number }) {
  const { kind, shape, pose, colour } = body;
  const fill = colour ?? COLOURS[kind] ?? PUCK_COLOURS.blue;
  if (shape.kind === 'circle') {
    return <circle cx={pose.x} cy={pose.y} r={Math.max(shape.radius, minRadius)} fill={fill} />;
  }
  const { width, height } = shape;
  return (
    <rect
      {...{ width, height, fill, x: -width / 2, y: -height / 2 }}
      transform={`translate(${pose.x} ${pose.y}) rotate(${(pose.angle * 180) / Math.PI})`}
    />
  );
}

function Connector(props: { connector: ConnectorView; layout: Layout; unit: number }) {
  const { connector, layout, unit } = props;
  const locate = ({ body, at }: Hold) => {
    const pose = layout.bodies[body]?.pose;
    return pose ? toWorld(pose, at) : at;
  };
  const [from, to] = [locate(connector.a), locate(connector.b)];
  const coiled = connector.kind === 'spring';
  return (
    <path
      d={`M${from.x} ${from.y}L${to.x} ${to.y}`}
      stroke={connector.colour ?? (coiled ? THEME.spring : THEME.rod)}
      strokeWidth={unit * (coiled ? 2.2 : 0.8)}
      strokeDasharray={coiled ? `${0.6 * unit} ${unit}` : undefined}
    />
  );
}
