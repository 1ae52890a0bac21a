import { slotStyle } from './slot-style';

interface SlotIconProps {
  slot: number;
  size?: number;
  className?: string;
}

/** A seat's cursor, on a chip of the table's navy so that it reads on any background. */
export function SlotIcon({ slot, size = 24, className }: SlotIconProps) {
  const { colour, outline, description } = slotStyle(slot);
  return (
    <svg
      role="img"
      aria-label={description}
      viewBox="-16 -16 32 32"
      width={size}
      height={size}
      className={className}
      style={{ flex: 'none' }}
    >
      <rect x={-16} y={-16} width={32} height={32} rx={9} fill="#12213f" />
      <path d={outline} fill={colour} />
    </svg>
  );
}
