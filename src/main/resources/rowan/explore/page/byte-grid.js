// A page's bytes, sixteen to a line, each in the colour of its field.

import { classes, html } from './dom.js';
import { count } from './words.js';

const LINE_BYTES = 16;
/** Free space of more lines than this is left out but for its ends. */
const MOST_FREE_LINES = 8;

/** Each run of bytes is marked with data-part, the number of its field. */
export function byteGrid({ hex, parts }) {
  const size = hex.length / 2;
  const lines = [];
  let index = 0;
  for (let start = 0; start < size; start += LINE_BYTES) {
    while (endOf(parts[index]) <= start) {
      index++;
    }
    const part = parts[index];
    const freeLines = part.role === 'free' && part.offset < start ? Math.floor((endOf(part) - start) / LINE_BYTES) : 0;
    if (freeLines > MOST_FREE_LINES) {
      lines.push(html('div', { class: 'skip' }, `${count(freeLines * LINE_BYTES, 'free byte')} left out`));
      start += (freeLines - 1) * LINE_BYTES;
    } else {
      lines.push(line(hex, parts, index, start, Math.min(start + LINE_BYTES, size)));
    }
  }
  return lines;
}

const endOf = part => part.offset + part.length;

function line(hex, parts, first, start, end) {
  const pairs = (from, to) => hex.slice(2 * from, 2 * to).match(/../g);
  const runs = [];
  for (let index = first; parts[index]?.offset < end; index++) {
    const part = parts[index];
    if (part.length > 0) {
      const attributes = { class: classes(part.offset >= start && 'starts'), 'data-kind': part.role, 'data-part': index };
      runs.push(html('span', attributes, pairs(Math.max(start, part.offset), Math.min(end, endOf(part))).join(' ')));
    }
  }
  const letters = pairs(start, end).map(pair => parseInt(pair, 16))
    .map(code => (code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : '·'));
  return html('div', {},
    html('span', { class: 'offset' }, start),
    runs,
    '   '.repeat(LINE_BYTES - (end - start)),
    html('span', { class: 'letters' }, letters.join('')));
}
