import { Search } from 'lucide-react';
import { useEffect, useState } from 'react';
import { CONTROL_CLASS } from './field';

const PAUSE_MS = 250;
const MAX_LENGTH = 80;

/** Reports what was typed once the typing pauses. */
export function SearchBox({
  label,
  onSearch,
}: {
  label: string;
  onSearch: (text: string) => void;
}) {
  const [text, setText] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => onSearch(text.trim()), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, onSearch]);

  return (
    <div className="relative w-full sm:w-80">
      <Search aria-hidden className="absolute top-3 left-3 size-5 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={MAX_LENGTH}
        value={text}
        onChange={(event) => setText(event.target.value)}
        className={`${CONTROL_CLASS} pl-10`}
      />
    </div>
  );
}
