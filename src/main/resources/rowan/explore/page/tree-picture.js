// Draws a tree, as far as the server has sent it.

import { classes, svg } from './dom.js';
import { at, box, button, label, textWidth } from './shapes.js';
import { DATA_HEADER, NODE_HEIGHT, ROW_HEIGHT, layOut } from './tree-layout.js';
import { wires } from './tree-wires.js';
import { count, number } from './words.js';

/**
 * What a replay adds to a picture.
 * lit: the pages of this step. reached: those of the search so far. followed: the arrows between nodes that it has
 * taken, or is about to, as "from>to". badges: a word for each of some pages.
 */
export const NO_EMPHASIS = { lit: new Set(), reached: new Set(), followed: new Set(), badges: new Map() };

/** The actions are openPage(page), unfold(node), fold(node), slide(node, direction) and lengthen(chain). */
export function treePicture(drawing, emphasis, actions, { tight = false } = {}) {
  const layout = layOut(drawing, tight);
  const pen = { emphasis, actions, root: drawing.root.page };
  const things = [...layout.nodes, ...layout.buckets, ...layout.data];
  const element = svg('g', { class: 'tree' },
    svg('g', { class: 'wires' }, wires(layout, emphasis)),
    layout.nodes.map(node => (node.isStub ? stub(node, pen) : treeNode(node, pen))),
    layout.buckets.map(each => bucket(each, pen)),
    layout.data.map(page => dataPage(page, pen)),
    layout.more && label(layout.more.x, layout.more.y + DATA_HEADER / 2, `${number(layout.more.count)} more`, 'note start'));
  const focus = things.find(thing => emphasis.lit.has(thing.page)) ?? things.find(thing => thing.page === emphasis.centre);
  return { element, width: layout.width, height: layout.height, topWidth: layout.nodes[0].width, focus, things };
}

/** What every page has in common: it can be opened, lit and given a badge. */
function page(thing, kind, description, { emphasis, actions }, ...children) {
  const lit = emphasis.lit.has(thing.page);
  const word = emphasis.badges.get(thing.page);
  return svg('g', {
    class: classes('page', lit && 'lit', emphasis.reached.has(thing.page) && 'visited'),
    transform: at(thing.x, thing.y),
    'data-kind': kind,
    'data-page': thing.page,
    ...button(`page-${thing.page}`, `${kind} page ${thing.page}: ${description}`, () => actions.openPage(thing.page)),
  },
  lit && svg('rect', { class: 'halo', x: -5, y: -5, width: thing.width + 10, height: thing.height + 10, rx: 8 }),
  box(thing.width, thing.height),
  children,
  word && badge(word, thing));
}

function badge(word, thing) {
  const width = textWidth(word, 10, 'sans') * 1.12 + 9;
  return svg('g', { class: 'badge', transform: at((thing.width - width) / 2, thing.height - 3) },
    svg('rect', { width, height: 15, rx: 7.5 }),
    label(width / 2, 7.5, word));
}

function treeNode(node, pen) {
  const showsMarks = pen.emphasis.reached.has(node.page);
  const name = `p${node.page}`;
  const nameWidth = textWidth(name, 11);
  const nameX = Math.min(1, node.width / 2 - 8 - nameWidth);
  const foldable = node.page !== pen.root && (node.kind === 'internal' || node.count > node.keys.length);
  return page(node, node.kind, node.keys.map(key => key.text).join(', '), pen,
    svg('rect', { class: 'backing', x: nameX - 1, y: -17, width: nameWidth + 2, height: 11 }),
    label(nameX, -11, name, 'page-name start'),
    node.cells.map(each => cell(each, node, showsMarks, pen)),
    svg('path', { class: 'rule', d: node.cells.slice(1).map(({ x }) => `M${x} 0v${NODE_HEIGHT}`).join('') }),
    foldable && control(
      { class: 'fold', ...button(`fold-${node.page}`, `Fold page ${node.page}`, () => pen.actions.fold(node)) },
      { x: node.width / 2 + 6, y: -18, width: 34, height: 18 }, 'fold'));
}

function cell(each, node, showsMarks, { actions }) {
  const area = { x: each.x + 0.5, y: 1.5, width: each.width - 1, height: NODE_HEIGHT - 3 };
  if (each.isPort) {
    return svg('rect', { class: 'port', ...area, rx: 1.5 });
  }
  if (each.direction) {
    const name = `${count(each.count, 'key')} ${each.direction < 0 ? 'before' : 'after'} these`;
    return control(button(`slide${each.direction}-${node.page}`, name, () => actions.slide(node, each.direction)), area, each.text);
  }
  return svg('g', {},
    each.key && svg('title', {}, each.key.pointers ? `${each.key.text} points to ${each.key.pointers}` : each.key.text),
    each.key?.marked && showsMarks && svg('rect', { class: 'marked', ...area, rx: 3 }),
    label(each.x + each.width / 2, NODE_HEIGHT / 2, each.text, each.key ? 'key' : 'note'));
}

function control(attributes, area, text) {
  return svg('g', attributes,
    svg('title', {}, attributes['aria-label']),
    svg('rect', { class: 'target', ...area }),
    label(area.x + area.width / 2, area.y + area.height / 2, text, 'page-name'));
}

function stub(node, { actions }) {
  const closed = node.kind === 'closed';
  const name = closed ? `Unfold page ${node.page}` : `Page ${node.page} does not exist yet, is not in the trace, or is damaged`;
  return svg('g', {
    class: 'stub',
    transform: at(node.x, node.y),
    ...button(`page-${node.page}`, name, () => (closed ? actions.unfold(node) : actions.openPage(node.page))),
  },
  svg('title', {}, name),
  box(node.width, node.height),
  label(node.width / 2, 10, `p${node.page}`, 'small'),
  label(node.width / 2, 22, closed ? '+' : '?', 'note'));
}

function bucket(each, pen) {
  return page(each, 'bucket', count(each.pointers, 'pointer'), pen,
    label(each.width / 2, 10, `p${each.page}`, 'page-name'),
    label(each.width / 2, 23, count(each.pointers, 'row'), 'note'),
    each.goesOn && control(
      button(`more-${each.key.chain[0].page}`, 'Show more of the chain', () => pen.actions.lengthen(each.key.chain)),
      { x: 0, y: each.height + 3, width: each.width, height: 16 }, 'more'));
}

function dataPage(each, pen) {
  const lineY = line => DATA_HEADER + 3 + (line + 0.5) * ROW_HEIGHT;
  const hidden = each.count - each.rows.length;
  return page(each, 'data', count(each.count, 'row'), pen,
    svg('title', {}, `Data page ${each.page}, with ${count(each.count, 'row')}`),
    label(10, DATA_HEADER / 2, `p${each.page}`, 'page-name start'),
    each.rows.length > 0 && [
      label(each.width - 8, DATA_HEADER / 2, count(each.count, 'row'), 'note finish'),
      svg('path', { class: 'rule', d: `M0 ${DATA_HEADER}h${each.width}` }),
      hidden > 0 && label(each.indent, lineY(each.rows.length), `and ${number(hidden)} more`, 'note start'),
    ],
    each.rows.map((row, line) => svg('g', {},
      svg('title', {}, row.text),
      row.marked && svg('rect', { class: 'marked', x: 3, y: lineY(line) - ROW_HEIGHT / 2, width: each.width - 6, height: ROW_HEIGHT, rx: 2 }),
      label(each.indent - 7, lineY(line), row.index, 'page-name finish'),
      label(each.indent, lineY(line), row.brief, 'small start'))));
}
