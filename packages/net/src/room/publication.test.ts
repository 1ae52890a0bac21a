import { PuckroomError } from '@puckroom/protocol';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Publication } from './publication';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function publish() {
  const request = vi.fn(async () => {});
  const refused = vi.fn();
  const socket = { io: { connected: true, on: vi.fn() }, onClosed() {}, request };
  return {
    publication: new Publication(socket, 'game:status', 100, refused),
    request,
    refused,
    sent: () => request.mock.calls.map(([, payload]) => payload),
    welcome: socket.io.on.mock.calls[0][1],
  };
}

test('of many quick values, the first and the last are sent', async () => {
  const { publication, sent } = publish();
  for (const value of [1, 2, 3, 4]) publication.set(value);
  await vi.runAllTimersAsync();
  expect(sent()).toEqual([1, 4]);
});

test('the latest value is sent again after an outage, and on a new connection', async () => {
  const { publication, request, sent, welcome } = publish();
  request.mockRejectedValueOnce(new PuckroomError('unavailable'));
  publication.set(1);
  await vi.runAllTimersAsync();
  welcome();
  await vi.runAllTimersAsync();
  expect(sent()).toEqual([1, 1, 1]);
});

test('a value that the server refuses is reported, and not sent again', async () => {
  const { publication, request, refused, sent } = publish();
  request.mockRejectedValueOnce(new PuckroomError('too-large'));
  publication.set(1);
  await vi.runAllTimersAsync();
  expect(sent()).toEqual([1]);
  expect(refused).toHaveBeenCalledOnce();
});
