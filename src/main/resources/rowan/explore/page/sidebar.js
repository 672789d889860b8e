// The examples, and the tables with their columns and indexes.

import { byId, html, replace } from './dom.js';
import { count, number } from './words.js';

/** The tables that the user has unfolded or folded. The first starts unfolded. */
const unfolded = new Map();

export function showSidebar(schema, sql, go) {
  byId('database').textContent = `${schema.file ?? 'in memory'}, ${number(schema.pageSize)} B pages`;
  const sidebar = byId('sidebar');
  const focused = [...sidebar.querySelectorAll('button')].indexOf(document.activeElement);
  const scrolled = sidebar.scrollTop;
  replace(sidebar,
    schema.examples.length > 0 && [
      html('h2', {}, 'Examples'),
      html('ul', { id: 'examples' }, schema.examples.map(example => html('li', {},
        html('button', { 'aria-current': example.sql === sql, click: () => go.toExample(example.sql) }, example.title)))),
    ],
    html('h2', {}, 'Tables'),
    schema.relations.length === 0 && html('p', {}, 'None yet.'),
    schema.relations.map((relation, index) => table(relation, index === 0, schema.indexes, go)));
  sidebar.scrollTop = scrolled;
  sidebar.querySelectorAll('button')[focused]?.focus({ preventScroll: true });
}

function table(relation, isFirst, indexes, go) {
  const aside = text => html('span', { class: 'quiet' }, text);
  const item = (tag, attributes, ...children) => html('li', {}, html(tag, attributes, children));
  return html('details', {
    open: (unfolded.get(relation.name) ?? isFirst) ? '' : null,
    toggle: event => unfolded.set(relation.name, event.target.open),
  },
  html('summary', {}, relation.name, aside(relation.rows === null ? 'view' : count(relation.rows, 'row'))),
  html('ul', {},
    relation.columns.map(column => item('span', { class: 'column' }, column.name, aside(column.type))),
    indexes.filter(index => index.table === relation.name).map(index =>
      item('button', { title: `Draw the index on (${index.columns})`, click: () => go.toTree(index.name) },
        index.name, aside(index.primary ? 'primary' : 'index'))),
    item('button', { click: () => go.toRows(relation.query) }, 'Show rows')));
}
