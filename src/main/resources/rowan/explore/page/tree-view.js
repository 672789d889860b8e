// The Tree tab: any index, as it is now.

import { byId, html, replace, swatch } from './dom.js';
import { TreeCanvas } from './tree-canvas.js';
import { NO_EMPHASIS } from './tree-picture.js';
import { count } from './words.js';

export class TreeView {
  #go;
  #canvas = new TreeCanvas(byId('tree-canvas'));
  #menu = byId('tree-name');

  constructor(go) {
    this.#go = go;
    this.#menu.addEventListener('change', () => go.toTree(this.#menu.value));
    replace(byId('tree-legend'), swatch('internal', 'internal node'), swatch('leaf'), swatch('bucket'), swatch('data', 'data page'));
  }

  choose(name) {
    this.#menu.value = name;
    this.#canvas.forget();
  }

  update({ indexes }) {
    const chosen = this.#menu.value;
    replace(this.#menu, indexes.map(({ name, table, columns }) =>
      html('option', { value: name, selected: name === chosen ? '' : null }, table ? `${name} on ${table} (${columns})` : name)));
    this.#menu.hidden = indexes.length === 0;
    this.#canvas.forget();
  }

  show() {
    const name = this.#menu.value;
    if (this.#menu.selectedIndex < 0) {
      byId('tree-facts').textContent = '';
      this.#canvas.say('There is no tree yet. Try: create table t (id integer primary key) with (order = 4);');
      return;
    }
    this.#canvas.draw({
      fileName: name,
      parts: [{ request: { name }, emphasis: NO_EMPHASIS, openPage: page => this.#go.toPage(page) }],
      onDrawn: ({ height, order }) => {
        const fill = order ? `order ${order}, so up to ${order - 1} keys in a node` : 'nodes fill by bytes';
        byId('tree-facts').textContent = `${count(height, 'level')}; ${fill}`;
      },
    });
  }
}
