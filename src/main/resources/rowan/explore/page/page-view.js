// The Page tab: a page's fields beside its bytes. Pointing at either picks out the other.

import { Line, ask, showError } from './api.js';
import { byteGrid } from './byte-grid.js';
import { byId, html, replace, swatch } from './dom.js';
import { number, percent } from './words.js';

const ROLES = ['header', 'slot', 'key', 'pointer', 'record', 'free', 'checksum'];

export class PageView {
  #go;
  #line = new Line();
  #page = 0;
  #moment;
  #tree = null;
  #parts = 0;
  #chosen = -1;

  constructor(go) {
    this.#go = go;
    const input = byId('page-number');
    input.addEventListener('change', () => {
      showError(null);
      this.choose(input.value);
      this.show();
    });
    byId('page-tree').addEventListener('click', () => go.toTree(this.#tree));
    for (const [side, other] of [['fields', 'bytes'], ['bytes', 'fields']]) {
      byId(side).addEventListener('pointermove', event => {
        const part = event.target.closest('[data-part]')?.dataset.part;
        if (part !== undefined && Number(part) !== this.#chosen) {
          this.#pick(Number(part), [other]);
        }
      });
      byId(side).addEventListener('keydown', event => {
        const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        if (move) {
          event.preventDefault();
          this.#pick(Math.max(0, Math.min(this.#chosen + move, this.#parts - 1)), [side, other]);
        }
      });
    }
  }

  choose(page, moment) {
    this.#page = page;
    this.#moment = moment;
  }

  update({ pages }) {
    this.choose(this.#page < pages ? this.#page : 0);
    byId('page-number').max = pages - 1;
  }

  show() {
    this.#line.send(() => ask('page', { page: this.#page, ...this.#moment }), detail => this.#draw(detail));
  }

  #draw(detail) {
    const size = detail.hex.length / 2;
    const use = detail.fault ?? `${number(detail.usedBytes)} of ${number(size)} bytes in use (${percent(detail.usedBytes / size)})`;
    this.#tree = detail.tree;
    this.#parts = detail.parts.length;
    this.#chosen = -1;
    byId('page-number').value = detail.page;
    replace(byId('page-title'), swatch(detail.kind, `${detail.kind} page of ${detail.owner}`));
    byId('page-facts').textContent = use + (detail.recorded ? ', at that point of the replay' : '')
      + (detail.kind === 'file header' ? ', as of the last checkpoint' : '');
    byId('page-tree').hidden = detail.tree === null;
    replace(byId('page-legend'), ROLES.map(role => this.#signpost(role, detail.parts.findIndex(part => part.role === role))));
    replace(byId('fields'), html('table', {},
      html('thead', {}, html('tr', {},
        ['Offset', 'Bytes'].map(name => html('th', { class: 'number' }, name)),
        ['Field', 'Value'].map(name => html('th', {}, name)))),
      html('tbody', {}, detail.parts.map((part, index) => this.#field(part, index)))));
    replace(byId('bytes'), byteGrid(detail));
    ['fields', 'bytes'].forEach(side => byId(side).scrollTo(0, 0));
  }

  /** An entry of the legend leads to the first field of its colour, which may lie past hundreds of slots. */
  #signpost(role, first) {
    const click = () => this.#pick(first, ['fields', 'bytes'], 'start');
    return first >= 0 && html('button', { title: `Go to the first ${role} field`, click }, swatch(role));
  }

  #field(part, index) {
    const follow = () => this.#go.toPage(part.link, this.#moment);
    return html('tr', { 'data-kind': part.role, 'data-part': index },
      html('td', { class: 'number' }, part.offset),
      html('td', { class: 'number' }, part.length),
      html('td', {}, swatch(part.role, part.name)),
      html('td', {}, part.link > 0
        ? html('button', { class: 'link', title: `Open page ${part.link}`, click: follow }, part.value)
        : part.value));
  }

  #pick(index, sidesToScroll, block = 'nearest') {
    this.#chosen = index;
    byId('page').querySelectorAll('.chosen').forEach(element => element.classList.remove('chosen'));
    byId('page').querySelectorAll(`[data-part="${index}"]`).forEach(element => element.classList.add('chosen'));
    sidesToScroll.forEach(side => byId(side).querySelector('.chosen')?.scrollIntoView({ block }));
  }
}
