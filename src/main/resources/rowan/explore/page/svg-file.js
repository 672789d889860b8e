// Saves a picture as an SVG file that needs no style sheet, for editors and slides as well as browsers.

import { html, svg } from './dom.js';

const MARGIN = 16;
const SHAPE_STYLES = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'opacity'];
const TEXT_STYLES = ['fill', 'font-family', 'font-size', 'font-weight', 'text-anchor'];
const GEOMETRY = ['x', 'y', 'width', 'height', 'rx', 'd', 'transform'];
/** Stored text can hold characters that no XML document may. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function saveSvg(picture, name) {
  const width = Math.ceil(picture.width) + 2 * MARGIN;
  const height = Math.ceil(picture.height) + 2 * MARGIN;
  const file = svg('svg', { width, height, viewBox: `0 0 ${width} ${height}` },
    svg('rect', { width, height, fill: plain(getComputedStyle(document.body).backgroundColor) }),
    svg('g', { transform: `translate(${MARGIN} ${MARGIN})` }, copy(picture.element)));
  const text = new XMLSerializer().serializeToString(file).replace(NOT_XML, '\ufffd');
  const href = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
  html('a', { href, download: `${name.replace(/[^\p{L}\p{N}_-]+/gu, '-')}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function copy(node) {
  if (node.nodeType === Node.TEXT_NODE) {
    return node.data;
  }
  if (node.matches('.target, .fold')) {
    return null;
  }
  const attributes = Object.fromEntries(GEOMETRY.map(name => [name, node.getAttribute(name)]));
  const computed = getComputedStyle(node);
  for (const name of { text: TEXT_STYLES, rect: SHAPE_STYLES, path: SHAPE_STYLES }[node.localName] ?? []) {
    attributes[name] = plain(computed.getPropertyValue(name));
  }
  if (node.localName === 'text') {
    // Few programs but browsers know dominant-baseline, so the text is lowered by hand.
    attributes.y = Number(attributes.y) + 0.35 * parseFloat(computed.fontSize);
  }
  return svg(node.localName, attributes, [...node.childNodes].map(copy));
}

/** A mixed colour is computed as color(srgb 0.1 0.2 0.3), which is newer than most readers of SVG. */
function plain(value) {
  const mixed = value.match(/^color\(srgb (\S+) (\S+) ([^\s)]+)/);
  return mixed ? `rgb(${mixed.slice(1).map(part => Math.round(255 * part)).join(', ')})` : value;
}
