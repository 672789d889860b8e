// Gives a place and a size to each node, bucket and data page that the server has sent.

import { textWidth } from './shapes.js';
import { cut, number } from './words.js';

export const NODE_HEIGHT = 30;
export const PORT_WIDTH = 9;
export const ROW_HEIGHT = 15;
export const DATA_HEADER = 22;

const TOP = 18;
const LEVEL_HEIGHT = 76;
const TIGHT_LEVEL_HEIGHT = 66;
const NODE_GAP = 24;
const STUB_GAP = 6;
const BUCKET = { width: 62, height: 32, gap: 16 };
const DATA_GAP = 16;
const LONGEST_KEY = 18;
/** The data pages share this many characters of a line, but each has at least its own few. */
const ROW_CHARACTERS = { shared: 100, least: 34 };

/** Each thing that is placed has {x, y, width, height}. A tight layout leaves less room between levels. */
export function layOut(drawing, tight) {
  const root = measure(drawing.root);
  const nodes = [];
  place(root, 0, TOP, tight ? TIGHT_LEVEL_HEIGHT : LEVEL_HEIGHT, nodes);
  const buckets = nodes.flatMap(placeBuckets);
  const bottom = Math.max(...[...nodes, ...buckets].map(thing => thing.y + thing.height + (thing.goesOn ? 22 : 0)));
  const longestRow = Math.max(ROW_CHARACTERS.least, Math.floor(ROW_CHARACTERS.shared / drawing.data.length));
  const data = drawing.data.map(page => measureDataPage(page, longestRow));
  const more = drawing.moreData > 0 ? { count: drawing.moreData, width: 76, height: DATA_HEADER } : null;
  const shelf = more ? [...data, more] : data;
  const shelfWidth = sum(shelf.map(page => page.width + DATA_GAP)) - DATA_GAP;
  const width = Math.max(root.span, shelfWidth);
  for (const thing of [...nodes, ...buckets]) {
    thing.x += (width - root.span) / 2;
  }
  placeShelf(shelf, nodes, bottom + 44, width);
  const height = Math.max(bottom, ...shelf.map(page => page.y + page.height)) + 14;
  return { nodes, buckets, data, more, bottom, width, height };
}

const sum = values => values.reduce((total, value) => total + value, 0);

/** A node is a row of cells: keys, the ports that edges leave from, and the counts of keys that are out of sight. */
function measure(node) {
  if (node.kind === 'closed' || node.kind === 'unknown') {
    const width = textWidth(`p${node.page}`, 11) + 10;
    return { ...node, isStub: true, cells: [], width, height: NODE_HEIGHT, span: width };
  }
  const hidden = (count, text, direction) => count > 0 && { direction, count, text, width: textWidth(text, 11) + 12 };
  const port = () => node.kind === 'internal' && { isPort: true, width: PORT_WIDTH };
  const after = node.count - node.from - node.keys.length;
  const cells = [
    hidden(node.from, `‹ ${number(node.from)}`, -1),
    port(),
    node.keys.map(key => [keyCell(key), port()]),
    hidden(after, `${number(after)} ›`, 1),
    node.count === 0 && node.kind === 'leaf' && { text: 'empty', width: 64 },
  ].flat(2).filter(Boolean);
  let width = 0;
  for (const cell of cells) {
    cell.x = width;
    width += cell.width;
  }
  const children = node.children.map(measure);
  const brood = sum(children.map((child, index) => child.span + gapBefore(children, index)));
  return { ...node, cells, children, width, height: NODE_HEIGHT, brood, span: Math.max(width, brood) };
}

function keyCell(key) {
  const text = key.text === '' ? '""' : cut(key.text, LONGEST_KEY);
  return { key, text, width: Math.max(32, textWidth(text, 14) + 14, key.chain.length > 0 ? BUCKET.width + 18 : 0) };
}

function gapBefore(siblings, index) {
  return index === 0 ? 0 : siblings[index].isStub && siblings[index - 1].isStub ? STUB_GAP : NODE_GAP;
}

function place(node, left, y, levelHeight, placed) {
  Object.assign(node, { x: left + (node.span - node.width) / 2, y });
  placed.push(node);
  let x = left + (node.span - node.brood) / 2;
  node.children.forEach((child, index) => {
    x += gapBefore(node.children, index);
    place(child, x, y + levelHeight, levelHeight, placed);
    x += child.span;
  });
}

/** A chain hangs below its key. */
function placeBuckets(node) {
  return node.cells.flatMap(cell => (cell.key?.chain ?? []).map((bucket, index, chain) => ({
    ...bucket,
    key: cell.key,
    x: node.x + cell.x + (cell.width - BUCKET.width) / 2,
    y: node.y + NODE_HEIGHT + BUCKET.gap + index * (BUCKET.height + BUCKET.gap),
    width: BUCKET.width,
    height: BUCKET.height,
    rise: BUCKET.gap,
    skips: index > 0 && chain[index - 1].next !== bucket.page,
    goesOn: index === chain.length - 1 && bucket.next !== 0,
  })));
}

/** Each data page lies as nearly below the keys that point to it as its neighbours allow. */
function placeShelf(shelf, nodes, y, width) {
  const keys = nodes.flatMap(node => node.cells.filter(cell => cell.key).map(cell => ({
    x: node.x + cell.x + cell.width / 2,
    pages: new Set([cell.key, ...cell.key.chain].flatMap(source => source.data)),
  })));
  let left = 0;
  for (const page of shelf) {
    const sources = keys.filter(key => key.pages.has(page.page)).map(key => key.x);
    const middle = sources.length > 0 ? sum(sources) / sources.length : width / 2;
    Object.assign(page, { x: Math.max(left, middle - page.width / 2), y });
    left = page.x + page.width + DATA_GAP;
  }
  let right = width;
  for (const page of [...shelf].reverse()) {
    page.x = Math.min(page.x, right - page.width);
    right = page.x - DATA_GAP;
  }
}

function measureDataPage(page, longestRow) {
  const rows = page.rows.map(row => ({ ...row, brief: cut(row.text, longestRow) }));
  const indent = Math.max(30, ...rows.map(row => textWidth(row.index, 11) + 15));
  const lines = rows.length + (rows.length > 0 && rows.length < page.count ? 1 : 0);
  const width = Math.max(textWidth(`p${page.page}`, 11) + 22, ...rows.map(row => Math.max(110, textWidth(row.brief, 11) + indent + 8)));
  return { ...page, rows, indent, width, height: DATA_HEADER + (lines > 0 ? lines * ROW_HEIGHT + 6 : 0) };
}
