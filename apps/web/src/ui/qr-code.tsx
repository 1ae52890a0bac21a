import { create } from 'qrcode';
import { useMemo } from 'react';

const QUIET_ZONE = 3;

export function QrCode({ text, className }: { text: string; className?: string }) {
  const { side, path } = useMemo(() => {
    const { size, data } = create(text, { errorCorrectionLevel: 'L' }).modules;
    const squares = Array.from(data, (dark, index) =>
      dark ? `M${index % size} ${Math.floor(index / size)}h1v1h-1z` : '',
    );
    return { side: size + 2 * QUIET_ZONE, path: squares.join('') };
  }, [text]);

  return (
    <svg
      role="img"
      aria-label={`QR code for ${text}`}
      viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
      shapeRendering="crispEdges"
      className={className}
      style={{ background: 'white' }}
    >
      <path d={path} />
    </svg>
  );
}
