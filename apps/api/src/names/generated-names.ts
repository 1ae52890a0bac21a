import { randomInt } from 'node:crypto';
import { nameKey } from './name-key';
import { numbered } from './typed-names';

/** Nothing here is a remark on anyone's looks or wits. */
const QUALITIES =
  'Agile Amber Bold Brave Bright Calm Cheerful Cosmic Curious Daring Eager Electric Friendly Gentle Golden Happy Jolly Keen Lively Lucky Lunar Magnetic Merry Mighty Nimble Noble Polar Quantum Rapid Silver Solar Steady Sunny Swift';
const ANIMALS =
  'Badger Bison Cheetah Condor Dolphin Eagle Falcon Finch Fox Gazelle Gecko Heron Ibex Jaguar Kestrel Koala Lynx Marten Narwhal Ocelot Orca Osprey Otter Owl Panda Penguin Puffin Puma Raven Robin Salmon Tiger Toucan Wren';

const NAMES = QUALITIES.split(' ').flatMap((quality) =>
  ANIMALS.split(' ').map((animal) => `${quality} ${animal}`),
);

export function generateName(takenKeys: ReadonlySet<string>): string {
  const start = randomInt(NAMES.length);
  const inOrder = [...NAMES.slice(start), ...NAMES.slice(0, start)];
  const free = inOrder.find((name) => !takenKeys.has(nameKey(name)));
  return free ?? numbered('Player', takenKeys).next().value;
}
