import { expect, test } from 'vitest';
import { seatNews, type SeatFacts } from './seat-news';

function seat(name: string, facts = {}): SeatFacts {
  const present = { connected: true, waiting: false, handRaised: false };
  return { id: name, name, role: 'student', ...present, ...facts };
}

const [ada, away, waiting] = [{}, { connected: false }, { waiting: true }].map((facts) =>
  seat('Ada', facts),
);

test.each([
  ['Ada joined.', [], [ada]],
  ['Ada joined.', [waiting], [ada]],
  ['Ada joined.', [away], [ada]],
  ['Ada came to the waiting room.', [], [waiting]],
  ['Ada raised a hand.', [ada], [seat('Ada', { handRaised: true })]],
  ['Ada lost the connection.', [ada], [away]],
  ['Ben and Cy joined. Ada left.', [ada], [seat('Ben'), seat('Cy')]],
  ['4 students joined.', [], ['Ada', 'Ben', 'Cy', 'Dev'].map((name) => seat(name))],
])('the news is "%s"', (news, before, now) => {
  expect(seatNews(before, now)).toBe(news);
});

test('the host, a seat that has yet to connect and a seat that is unchanged are no news', () => {
  const now = [ada, seat('Ms Okafor', { role: 'host' }), seat('Ben', { connected: false })];
  expect(seatNews([ada], now)).toBe('');
});
