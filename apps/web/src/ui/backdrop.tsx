const HANGING = [
  { x: 130, length: 300, radius: 58, colour: '#ffc940', tilt: -9 },
  { x: 300, length: 130, radius: 32, colour: '#4fd1c5', tilt: 6 },
  { x: 1080, length: 190, radius: 40, colour: '#ff8a8a', tilt: -5 },
  { x: 1260, length: 430, radius: 68, colour: '#7c8cff', tilt: 8 },
];

const COILS = 14;

function springPath(length: number): string {
  const pitch = (length - 40) / COILS;
  const turns = Array.from({ length: COILS }, (_, turn) => {
    return `L${turn % 2 ? -13 : 13} ${20 + pitch * (turn + 0.5)}`;
  });
  return `M0 -20V20${turns.join('')}L0 ${length - 20}V${length}`;
}

/** Pucks on springs, behind a front page's card. */
export function Backdrop() {
  return (
    <svg
      aria-hidden
      viewBox="0 0 1400 800"
      preserveAspectRatio="xMidYMin slice"
      className="absolute inset-0 -z-10 size-full bg-radial-[at_50%_0%] from-[#22307a] to-night to-75%"
    >
      {HANGING.map(({ x, length, radius, colour, tilt }) => (
        <g key={x} transform={`translate(${x} 0) rotate(${tilt})`} strokeLinejoin="round">
          <path d={springPath(length)} fill="none" stroke="#6f7db5" strokeWidth="4" />
          <circle cy={length + radius} r={radius} fill={colour} />
          <circle cy={length + radius} r={radius * 0.62} fill="#0b1226" opacity="0.14" />
        </g>
      ))}
    </svg>
  );
}
