import { describe, expect, it } from 'vitest';
import { readAll, refusalOf } from './support/read.ts';

const bytes = (text) => Buffer.from(text, 'latin1');

describe('Netpbm', () => {
  it.each([
    ['text with comments', bytes('P2 # a\n2#b\n1\n999\n10 # c\n300\n'), [10, 300]],
    ['text from Windows', Buffer.from('\ufeffP2\r\n2 1\r\n255\r\n10\t200'), [10, 200]],
    ['text in UTF-16', Buffer.from('\ufeffP2\n2 1\n255\n10 3\n', 'utf16le'), [10, 3]],
    ['colour text', bytes('P3 1 1 255 1 2 3\n'), [1, 2, 3]],
    ['pixels that look like white space', bytes('P5 2 1 255\n\n#'), [10, 35]],
    ['a binary header from Windows', bytes('P5\r\n2 1\r\n255\r\n\x01\x02'), [1, 2]],
    ['16-bit colour', bytes('P6 1 1 4095\n\x01\x02\0\x03\0\x04'), [258, 3, 4]],
  ])('reads %s', async (_, file, expected) => {
    expect((await readAll(file)).samples).toEqual([expected]);
  });

  it.each([
    ['line 3', 'P2\n2 1 255\n1.5 2\n'],
    ['above its stated maximum', 'P2 2 1 9 1 10\n'],
    ['above its stated maximum', 'P5 1 1 4095\n\xff\x0f'],
    ['more values', 'P2 2 1 9 1 2 3\n'],
    ['line break', 'P2 2 1 255 1 25'],
    ['cut short', 'P5\r\n2 1\r\n255\r\n\x01'],
  ])('refuses with "%s"', async (words, text) => {
    expect((await refusalOf(bytes(text))).message).toContain(words);
  });
});
