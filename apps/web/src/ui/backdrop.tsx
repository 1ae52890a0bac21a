import clsx from 'clsx';

const COLOURS = ['#ffc940', '#4fd1c5', '#ff8a8a', '#7c8cff'];

/** Beside the card on a wide screen, and above it on an upright one. */
const LAYOUTS = [
  {
    viewBox: '0 0 1400 800',
    className: 'portrait:hidden',
    hanging: [
      { x: 130, length: 300, radius: 58, tilt: -9 },
      { x: 300, length: 130, radius: 32, tilt: 6 },
      { x: 1080, length: 190, radius: 40, tilt: -5 },
      { x: 1260, length: 430, radius: 68, tilt: 8 },
    ],
  },
  {
    viewBox: '0 0 900 1800',
    className: 'landscape:hidden',
    hanging: [
      { x: 50, length: 170, radius: 52, tilt: -7 },
      { x: 250, length: 70, radius: 28, tilt: 6 },
      { x: 680, length: 80, radius: 32, tilt: -5 },
      { x: 860, length: 210, radius: 56, tilt: 7 },
    ],
  },
];

const COIL_LENGTH = 18;

function springPath(length: number): string {
  const coils = Math.max(4, Math.round((length - 40) / COIL_LENGTH));
  const pitch = (length - 40) / coils;
  const turns = Array.from({ length: coils }, (_, turn) => {
    return `L${turn % 2 ? -13 : 13} ${20 + pitch * (turn + 0.5)}`;
  });
  return `M0 -20V20${turns.join('')}L0 ${length - 20}V${length}`;
}

/** Pucks on springs, behind a front page's card. */
export function Backdrop() {
  return LAYOUTS.map(({ viewBox, className, hanging }) => (
    <svg
      key={viewBox}
      aria-hidden
      viewBox={viewBox}
      preserveAspectRatio="xMidYMin slice"
      className={clsx(
        'absolute inset-0 -z-10 size-full bg-radial-[circle_at_50%_0%] from-[#22307a] to-night to-75%',
        className,
      )}
    >
      {hanging.map(({ x, length, radius, tilt }, index) => (
        <g key={x} transform={`translate(${x} 0) rotate(${tilt})`} strokeLinejoin="round">
          <path d={springPath(length)} fill="none" stroke="#6f7db5" strokeWidth="4" />
          <circle cy={length + radius} r={radius} fill={COLOURS[index]} />
          <circle cy={length + radius} r={radius * 0.62} fill="#0b1226" opacity="0.14" />
        </g>
      ))}
    </svg>
  ));
}
