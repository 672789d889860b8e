// The File tab: every page as a tile, coloured by its kind and filled as far as it is full.

import { Line, ask } from './api.js';
import { byId, html, replace, swatch } from './dom.js';
import { count, number, percent } from './words.js';

const MOST_LARGE_TILES = 120;

export class FileView {
  #go;
  #line = new Line();
  #schema = null;
  #isDrawn = false;

  constructor(go) {
    this.#go = go;
    byId('whole-file').addEventListener('click', () => this.#load({}));
    byId('tiles').addEventListener('keydown', moveFocus);
  }

  update(schema) {
    this.#schema = schema;
    this.#isDrawn = false;
  }

  show() {
    if (!this.#isDrawn) {
      this.#load({});
    }
  }

  #load(range) {
    this.#line.send(() => ask('file', range), map => this.#draw(map));
  }

  #draw(map) {
    const { pages, pageSize } = this.#schema;
    const hadFocus = byId('file').contains(document.activeElement);
    this.#isDrawn = true;
    byId('file-title').textContent = map.count === pages
      ? `${count(pages, 'page')} of ${number(pageSize)} bytes`
      : `Pages ${number(map.from)} to ${number(map.from + map.count - 1)}`;
    byId('file-facts').textContent = map.pagesPerTile === 1
      ? 'Each tile is a page, shaded as far as it is full.'
      : `Each tile is ${count(map.pagesPerTile, 'page')}, in the colour of the commonest kind. Open one to look closer.`;
    byId('whole-file').hidden = map.count === pages;
    const tiles = map.tiles.map((tile, index) => this.#tile(tile, index, map));
    byId('tiles').classList.toggle('dense', tiles.length > MOST_LARGE_TILES);
    replace(byId('tiles'), tiles);
    replace(byId('kinds'), kindTable(map.kinds), ownerMenu(map.tiles, tiles), html('p', { id: 'tile-facts' }));
    if (hadFocus) {
      tiles[0].focus();
    }
  }

  #tile({ page, kind, fill, owner }, index, map) {
    const pages = Math.min(map.pagesPerTile, map.from + map.count - page);
    const name = pages === 1 ? `Page ${page}:` : `Pages ${page} to ${page + pages - 1}: mostly`;
    const description = `${name} ${kind}${owner ? ` page of ${owner}` : ''}, ${percent(fill)} full`;
    const describe = () => { byId('tile-facts').textContent = description; };
    const tile = html('button', {
      'data-kind': kind,
      'aria-label': description,
      tabindex: index === 0 ? 0 : -1,
      pointerenter: describe,
      focus: describe,
      click: () => (pages === 1 ? this.#go.toPage(page) : this.#load({ from: page, count: pages })),
    }, page);
    tile.style.setProperty('--fill', percent(fill));
    return tile;
  }
}

function kindTable(kinds) {
  const figure = (tag, text) => html(tag, { class: 'number' }, text);
  return html('table', {},
    html('tr', {}, html('th', {}, 'Kind'), figure('th', 'Pages'), figure('th', 'Fill')),
    kinds.map(({ kind, pages, fill }) =>
      html('tr', {}, html('td', {}, swatch(kind)), figure('td', number(pages)), figure('td', percent(fill)))));
}

function ownerMenu(pages, tiles) {
  const owners = [...new Set(pages.map(page => page.owner))].filter(Boolean);
  const pickOut = ({ target: { value } }) =>
    tiles.forEach((tile, index) => tile.classList.toggle('faded', value !== '' && pages[index].owner !== value));
  return owners.length > 0 && html('select', { 'aria-label': 'Pick out the pages of', change: pickOut },
    html('option', { value: '' }, 'All tables and indexes'),
    owners.map(owner => html('option', { value: owner }, owner)));
}

/** The tiles are one stop for the Tab key, and the arrows move among them. */
function moveFocus(event) {
  const tiles = [...event.currentTarget.children];
  const perLine = tiles.filter(tile => tile.offsetTop === tiles[0].offsetTop).length;
  const move = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -perLine, ArrowDown: perLine }[event.key];
  const target = tiles[tiles.indexOf(event.target) + move];
  if (target) {
    event.preventDefault();
    event.target.tabIndex = -1;
    target.tabIndex = 0;
    target.focus();
  }
}
