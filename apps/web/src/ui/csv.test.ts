import { expect, test } from 'vitest';
import { toCsv } from './csv';

const body = (rows, locale = 'en-GB') => toCsv(rows, locale).slice(1);

test('marks the file as UTF-8, so that Excel reads any script', () => {
  const bytes = Buffer.from(toCsv([['李明', 'Zoë', 'ليلى']], 'en-GB'));
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(bytes.subarray(3).toString()).toBe('"李明","Zoë","ليلى"\r\n');
});

test('keeps separators, quotes and line breaks inside their cell', () => {
  expect(body([['Lee, Sam "Sammy"', 'a;b\nc'], ['next']])).toBe(
    '"Lee, Sam ""Sammy""","a;b\nc"\r\n"next"\r\n',
  );
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t=1', '＝1'])('%j stays text', (text) => {
  expect(body([[text]])).toBe(`"'${text}"\r\n`);
});

test('leaves numbers as numbers, negative ones too', () => {
  expect(body([[-1.5, 1234567, 0, null, NaN]])).toBe('-1.5,1234567,0,,\r\n');
});

test('uses semicolons where decimals have a comma', () => {
  expect(body([['Jörg', -1.5, 2]], 'de-DE')).toBe('"Jörg";-1,5;2\r\n');
});
