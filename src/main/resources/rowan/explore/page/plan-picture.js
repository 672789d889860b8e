// Draws a plan as a tree, in which rows flow upwards.

import { svg } from './dom.js';
import { at, box, curve, label, textWidth } from './shapes.js';
import { count, cut, number } from './words.js';

const PADDING = 10;
const ESTIMATE_X = 54;
/** How much wider bold text is, at most. */
const BOLD = 1.2;
const GAP = { across: 20, down: 26 };
const LINE = 15;
const LETTERS_PER_LINE = 30;
const MOST_LINES = 4;
const KINDS = { IndexScan: 'leaf', TableScan: 'data' };

export function planPicture(plan) {
  const root = measure(plan);
  const element = svg('g', { class: 'plan' });
  return { element, width: root.span, height: draw(root, 0, 0, element), focus: null };
}

function measure(step) {
  const inputs = step.inputs.map(measure);
  const lines = wrap(step.detail);
  const runs = step.actual?.runs ?? 1;
  const figure = (name, estimated, actual) => ({
    name,
    estimated: `estimated ${number(estimated)}${runs > 1 ? ' a run' : ''}`,
    actual: actual === undefined ? '' : `actual ${number(actual)}`,
  });
  const figures = [figure('rows', step.estimatedRows, step.actual?.rows)];
  if (step.estimatedPages > 0 || step.actual?.accesses > 0) {
    figures.push(figure('pages', step.estimatedPages, step.actual?.accesses));
  }
  const aside = runs === 1 ? '' : count(runs, 'run');
  const width = 2 * PADDING + Math.max(
    BOLD * textWidth(`${step.operator}  ${aside}`, 13, 'sans'),
    ...lines.map(line => textWidth(line, 11)),
    ...figures.map(({ estimated, actual }) => ESTIMATE_X + textWidth(estimated, 11, 'sans') + BOLD * textWidth(actual, 11, 'sans')));
  const brood = inputs.reduce((total, input) => total + input.span + GAP.across, -GAP.across);
  const span = Math.max(width, brood);
  return { ...step, inputs, lines, figures, aside, width, brood, span, height: 36 + LINE * (lines.length + figures.length) };
}

function wrap(text) {
  const broken = text.length > LETTERS_PER_LINE ? text.replace(' (', '\n(') : text;
  const lines = broken.match(new RegExp(`\\S.{0,${LETTERS_PER_LINE - 1}}(?=\\s|$)|\\S{${LETTERS_PER_LINE}}`, 'gu')) ?? [];
  return lines.length <= MOST_LINES
    ? lines
    : [...lines.slice(0, MOST_LINES - 1), cut(lines.slice(MOST_LINES - 1).join(' '), LETTERS_PER_LINE)];
}

/** Returns the bottom of the step and its inputs. */
function draw(step, left, y, parent) {
  const middle = left + step.span / 2;
  parent.append(card(step, middle - step.width / 2, y));
  let [x, bottom] = [middle - step.brood / 2, y + step.height];
  step.inputs.forEach((input, index) => {
    const from = { x: x + input.span / 2, y: y + step.height + GAP.down };
    parent.append(curve(from, { x: middle + 24 * (index - (step.inputs.length - 1) / 2), y: y + step.height }, {}));
    bottom = Math.max(bottom, draw(input, x, from.y, parent));
    x += input.span + GAP.across;
  });
  return bottom;
}

function card(step, x, y) {
  const rule = 26 + LINE * step.lines.length;
  const counts = Object.entries(step.actual?.counts ?? {}).map(([name, value]) => `${name}: ${number(value)}`);
  return svg('g', { class: 'step', transform: at(x, y), 'data-kind': KINDS[step.operator] ?? 'operator' },
    svg('title', {}, [`${step.operator} ${step.detail}`, ...counts].join('\n')),
    box(step.width, step.height),
    label(PADDING, 14, step.operator, 'heading start'),
    label(step.width - PADDING, 14, step.aside, 'note finish'),
    step.lines.map((line, index) => label(PADDING, 30 + LINE * index, line, 'small start')),
    svg('path', { class: 'rule', d: `M0 ${rule}h${step.width}` }),
    step.figures.map(({ name, estimated, actual }, index) => {
      const line = rule + 12 + LINE * index;
      return [
        label(PADDING, line, name, 'note start'),
        label(ESTIMATE_X, line, estimated, 'note start'),
        label(step.width - PADDING, line, actual, 'figure finish'),
      ];
    }));
}
