import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { seatNews, type SeatFacts } from './seat-news';

/** A class that joins all at once is a few sentences, not thirty. */
const GATHER_MS = 1_500;

/** Tells a screen reader who comes and goes, whichever part of the page is in view. */
export function SeatAnnouncer({ seats }: { seats: readonly SeatFacts[] }) {
  const known = useRef(seats);
  const [said, setSaid] = useState({ count: 0, news: '' });

  const catchUp = useEffectEvent(() => {
    const news = seatNews(known.current, seats);
    known.current = seats;
    if (news) setSaid({ count: said.count + 1, news });
  });

  useEffect(() => {
    const timer = setInterval(() => catchUp(), GATHER_MS);
    return () => clearInterval(timer);
  }, []);

  return (
    <p aria-live="polite" className="sr-only">
      {/* A new element, or the same news twice would be said once. */}
      <span key={said.count}>{said.news}</span>
    </p>
  );
}
