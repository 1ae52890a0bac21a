import cssColours from 'color-name';

const NAMED = new Map<string, readonly number[]>(Object.entries(cssColours));

/** A CSS colour's name, or three or six hex digits, as `#rrggbb`. */
export function toHexColour(css: string): string | undefined {
  const colour = css.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(colour)) return colour;
  if (/^#[\da-f]{3}$/.test(colour)) return colour.replace(/\w/g, '$&$&');
  const channels = NAMED.get(colour)?.map((channel) => channel.toString(16).padStart(2, '0'));
  return channels && `#${channels.join('')}`;
}
