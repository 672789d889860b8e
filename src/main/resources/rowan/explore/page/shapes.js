// The strokes that pictures are made of.

import { svg } from './dom.js';

const TIP = 6;
const HEADING_ROOM = 80;
const ruler = document.createElement('canvas').getContext('2d');

/** The width of some text in the page's "mono" or "sans" face. */
export function textWidth(text, size, face = 'mono') {
  ruler.font = `${size}px ${getComputedStyle(document.documentElement).getPropertyValue(`--${face}`)}`;
  return ruler.measureText(text).width;
}

export const label = (x, y, text, style) => svg('text', { x, y, class: style }, text);

export const box = (width, height) => svg('rect', { class: 'box', width, height, rx: 4 });

export const at = (x, y) => `translate(${x} ${y})`;

/** An arrow that leaves one point and enters another, both going straight down; or up, if the second is higher. */
export function curve(from, to, attributes) {
  const back = Math.sign(from.y - to.y) * TIP;
  const middle = (from.y + to.y + back) / 2;
  return svg('g', attributes,
    svg('path', { class: 'wire', d: `M${from.x} ${from.y}C${from.x} ${middle} ${to.x} ${middle} ${to.x} ${to.y + back}` }),
    svg('path', { class: 'tip', d: `M${to.x} ${to.y}l${-TIP / 2} ${back}h${TIP}z` }));
}

export function levelArrow(fromX, toX, y, attributes) {
  const back = Math.sign(fromX - toX) * TIP;
  return svg('g', attributes,
    svg('path', { class: 'wire', d: `M${fromX} ${y}H${toX + back}` }),
    svg('path', { class: 'tip', d: `M${toX} ${y}l${back} ${-TIP / 2}v${TIP}z` }));
}

/** The attributes that make a group a button. The id lets it keep the keyboard's focus when it is drawn again. */
export function button(id, name, press) {
  const handle = event => {
    event.preventDefault();
    event.stopPropagation();
    press();
  };
  return {
    role: 'button',
    tabindex: 0,
    'aria-label': name,
    'data-id': id,
    click: handle,
    keydown: event => (event.key === 'Enter' || event.key === ' ') && handle(event),
  };
}

/** Puts pictures one below another, each beside its heading, or side by side, each under it. The last has the focus. */
export function gather(entries, { across = false } = {}) {
  const gap = across ? 48 : 12;
  const heading = across ? 28 : 0;
  // A heading lies in the corner that a tree leaves empty, unless the top of some tree is too wide for that.
  const widest = Math.max(...entries.flatMap(({ picture }) => [picture.width, (picture.topWidth ?? 0) + 2 * HEADING_ROOM]));
  const whole = { element: svg('g'), width: 0, height: 0, focus: null };
  entries.forEach(({ title, picture }, index) => {
    const x = across ? whole.width + (index && gap) : 0;
    const y = across ? 0 : whole.height + (index && gap);
    const width = across ? picture.width : widest;
    const left = (width - picture.width) / 2;
    whole.element.append(svg('g', { transform: at(x, y) },
      !across && index > 0 && svg('path', { class: 'wire', 'stroke-dasharray': '1 5', d: `M0 -2H${width}` }),
      across ? label(width / 2, 8, title, 'heading') : label(0, 16, title, 'heading start'),
      svg('g', { transform: at(left, heading) }, picture.element)));
    if (picture.focus) {
      whole.focus = { ...picture.focus, x: x + left + picture.focus.x, y: y + heading + picture.focus.y };
    }
    whole.width = Math.max(whole.width, x + width);
    whole.height = Math.max(whole.height, y + heading + picture.height);
  });
  return whole;
}
