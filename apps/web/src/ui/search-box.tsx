import { Search } from 'lucide-react';
import { useEffect, useState } from 'react';
import { CONTROL_CLASS } from './field';
import { useSettled } from './use-settled';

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
  const search = useSettled(text).trim();
  useEffect(() => onSearch(search), [search, onSearch]);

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
