// The line beside the tabs, which sums up the last run.

import { byId, html, replace } from './dom.js';
import { count, reshapings } from './words.js';

export function showStatus(run, schema, go) {
  replace(byId('status'), run && facts(run, go), schema.inTransaction && html('strong', {}, 'in a transaction'));
}

function facts({ outcome, replay: { totals } }, go) {
  const span = text => html('span', {}, text);
  return [
    outcome.statements > 1 && span(`last of ${outcome.statements} statements:`),
    outcome.grid
      ? html('button', { class: 'link', click: go.toResults }, rowCount(outcome.grid))
      : span(outcome.changedRows === null ? 'done' : `${count(outcome.changedRows, 'row')} changed`),
    totals.pages > 0 && span(`${count(totals.accesses, 'access', 'accesses')} to ${count(totals.pages, 'page')}`),
    reshapings(totals).map(span),
    outcome.warnings.map(warning => html('strong', {}, warning)),
    outcome.rolledBack && html('strong', { title: 'To keep it, press Run with What if off' }, 'rolled back'),
  ];
}

const rowCount = grid => (grid.cut ? 'first ' : '') + count(grid.rows.length, 'row');
