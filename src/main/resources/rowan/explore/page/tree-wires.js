// The arrows of a tree: to children, between leaves, along chains of buckets, and down to data pages.

import { classes, svg } from './dom.js';
import { curve, levelArrow } from './shapes.js';
import { NODE_HEIGHT } from './tree-layout.js';

const TRUNK_GAP = 8;
const MOST_UNCROWDED_WIRES = 30;

const top = thing => ({ x: thing.x + thing.width / 2, y: thing.y });
const foot = thing => ({ ...top(thing), y: thing.y + thing.height });
const cellFoot = (node, cell) => ({ x: node.x + cell.x + cell.width / 2, y: node.y + NODE_HEIGHT });

export function wires(layout, emphasis) {
  const leaves = layout.nodes.filter(node => node.kind === 'leaf');
  const lowest = layout.nodes.filter(node => node.y === leaves[0]?.y);
  return [
    dataWires(layout, leaves, emphasis),
    layout.nodes.map(node => childWires(node, emphasis)),
    lowest.slice(1).map((neighbour, index) => leafLinks(lowest[index], neighbour, emphasis)),
    layout.buckets.map(bucket => curve({ ...top(bucket), y: bucket.y - bucket.rise }, top(bucket), {
      class: classes(bucket.skips && 'broken', bucket.key.marked && emphasis.reached.has(bucket.page) && 'taken'),
      'data-kind': 'bucket',
    })),
  ];
}

function childWires(node, { followed }) {
  const ports = node.cells.filter(cell => cell.isPort);
  return node.children.map((child, index) => {
    const taken = followed.has(`${node.page}>${child.page}`);
    return curve(cellFoot(node, ports[index]), top(child), { class: classes(child.isStub && 'faint', taken && 'taken') });
  });
}

function leafLinks(leaf, neighbour, { followed }) {
  if (leaf.next !== neighbour.page && neighbour.previous !== leaf.page) {
    return null;
  }
  const [left, right, y] = [leaf.x + leaf.width, neighbour.x, leaf.y + NODE_HEIGHT / 2];
  const style = (from, to) => ({ class: classes(followed.has(`${from.page}>${to.page}`) && 'taken'), 'data-kind': 'leaf' });
  return [levelArrow(left, right, y - 5, style(leaf, neighbour)), levelArrow(right, left, y + 5, style(neighbour, leaf))];
}

/** The pointers of one key gather in a trunk, which runs down past its buckets and then fans out. */
function dataWires(layout, leaves, { lit, reached }) {
  const pages = new Map(layout.data.map(page => [page.page, page]));
  const fans = leaves.flatMap(leaf => leaf.cells.filter(cell => cell.key).map(cell => {
    const chain = layout.buckets.filter(bucket => bucket.key === cell.key);
    const targets = [...new Set([cell.key, ...chain].flatMap(source => source.data))].filter(page => pages.has(page));
    const isLong = chain.length > 1 || chain[0]?.goesOn;
    const start = isLong ? { x: chain[0].x + chain[0].width + TRUNK_GAP } : chain.map(foot)[0] ?? cellFoot(leaf, cell);
    return { chain: isLong ? chain : [], targets, start, active: cell.key.marked && reached.has(leaf.page) };
  }));
  const crowded = fans.flatMap(fan => fan.targets).length > MOST_UNCROWDED_WIRES;
  return fans.filter(fan => fan.targets.length > 0).map(({ chain, targets, start, active }) => {
    const style = taken => ({ class: taken ? 'taken' : crowded && !active ? 'fainter' : 'faint', 'data-kind': 'data' });
    const trunk = chain.length > 0
      ? chain.map(bucket => `M${start.x - TRUNK_GAP} ${bucket.y + bucket.height / 2}q${TRUNK_GAP} 0 ${TRUNK_GAP} ${TRUNK_GAP}V${layout.bottom}`).join('')
      : `M${start.x} ${start.y}V${layout.bottom}`;
    return [
      svg('g', style(active && targets.some(page => lit.has(page))), svg('path', { class: 'wire', d: trunk })),
      targets.map(page => curve({ x: start.x, y: layout.bottom }, top(pages.get(page)), style(active && lit.has(page)))),
    ];
  });
}
