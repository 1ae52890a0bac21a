import { useEffect, useState } from 'react';

const PAUSE_MS = 250;

/** A value once it has stopped changing, for work that is too slow for every key or every move of a drag. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
