// The Results tab: the rows, the plan, and what the same query costs without indexes.

import { Line, ask } from './api.js';
import { byId, classes, html, replace, swatch } from './dom.js';
import { planPicture } from './plan-picture.js';
import { gather } from './shapes.js';
import { Stage } from './stage.js';
import { count, number } from './words.js';

export class ResultsView {
  #stage = new Stage(byId('plan-canvas'), 'The plan');
  #line = new Line();
  #run = null;
  #isDrawn = false;

  constructor() {
    byId('compare').addEventListener('click', () => this.#compare());
  }

  update(schema, run) {
    this.#line.hangUp();
    this.#run = run;
    this.#isDrawn = false;
  }

  show() {
    if (this.#isDrawn) {
      return;
    }
    this.#isDrawn = true;
    const outcome = this.#run?.outcome;
    replace(byId('rows'), outcome?.grid ? table(outcome.grid) : html('p', { class: 'empty' }, withoutRows(outcome)));
    byId('rows').scrollTo(0, 0);
    byId('comparison').hidden = true;
    byId('compare').hidden = !outcome?.query;
    byId('plan-note').textContent = outcome?.plan && !outcome.plan.actual ? 'estimates only' : '';
    if (outcome?.plan) {
      this.#stage.show(planPicture(outcome.plan), `plan-${this.#run.id}`);
    } else {
      this.#stage.say(outcome ? 'That statement has no plan.' : '');
    }
  }

  #compare() {
    const run = this.#run.id;
    byId('plan-note').textContent = 'running it both ways…';
    this.#line.send(() => ask('compare', { run }).finally(() => { byId('plan-note').textContent = ''; }), ({ indexed, scanned }) => {
      const trials = [{ title: 'With indexes', ...indexed }, { title: 'Without indexes', ...scanned }];
      const most = Math.max(1, indexed.totals.pages, scanned.totals.pages);
      replace(byId('comparison'), trials.map(trial => card(trial, most)));
      byId('comparison').hidden = false;
      const plans = trials.map(({ title, plan }) => ({ title, picture: planPicture(plan) }));
      this.#stage.show(gather(plans, { across: true }), `plans-${run}`);
    });
  }
}

function withoutRows(outcome) {
  if (!outcome) {
    return 'Run a query, and its rows are shown here.';
  }
  return outcome.changedRows === null ? 'Done.' : `${count(outcome.changedRows, 'row')} changed.`;
}

function table({ columns, rows, cut }) {
  const style = (index, value) => classes(columns[index].numeric && 'number', value === null && 'null');
  return [
    html('table', {},
      html('thead', {}, html('tr', {}, columns.map((column, index) =>
        html('th', { class: style(index) }, column.name, html('span', { class: 'quiet' }, column.type))))),
      html('tbody', {}, rows.map(row => html('tr', {}, row.map((value, index) =>
        html('td', { class: style(index, value) }, value ?? 'NULL')))))),
    rows.length === 0 && html('p', { class: 'empty' }, 'No rows.'),
    cut && html('p', { class: 'empty' }, `The result is cut after ${count(rows.length, 'row')}.`),
  ];
}

function card({ title, totals }, most) {
  const kinds = Object.entries(totals.pagesByKind);
  return html('div', { class: 'trial' },
    html('h3', {}, title),
    html('strong', {}, count(totals.pages, 'page')),
    html('span', { class: 'quiet' }, count(totals.accesses, 'access', 'accesses')),
    html('div', { class: 'bar' }, kinds.map(([kind, pages]) => {
      const segment = html('span', { 'data-kind': kind });
      segment.style.width = `${100 * pages / most}%`;
      return segment;
    })),
    html('div', { class: 'legend' }, kinds.map(([kind, pages]) => swatch(kind, `${number(pages)} ${kind}`))));
}
