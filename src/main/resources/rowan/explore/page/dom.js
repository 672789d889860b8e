// Builds elements. Children that are strings become text nodes, so nothing stored can ever be read as markup.

const SVG = 'http://www.w3.org/2000/svg';

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else if (value !== null && value !== undefined) {
      element.setAttribute(name, value);
    }
  }
  replace(element, children);
  return element;
}

/** An attribute whose value is a function is a listener for the event of that name. */
export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS(SVG, tag), attributes, children);

export const byId = id => document.getElementById(id);

/** Lists may nest, and false or null stands for no child. */
export function replace(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child !== null && child !== undefined && child !== false) {
      parent.append(child);
    }
  }
}

export const classes = (...names) => names.filter(Boolean).join(' ');

export const swatch = (kind, words = kind) => html('span', { class: 'swatch', 'data-kind': kind }, words);

export const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;
