// Joins the parts: the editor runs a statement, and each view shows it or the database that it left.

import { ask, showError } from './api.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { FileView } from './file-view.js';
import { PageView } from './page-view.js';
import { ReplayView } from './replay-view.js';
import { ResultsView } from './results-view.js';
import { showSidebar } from './sidebar.js';
import { showStatus } from './status.js';
import { Tabs } from './tabs.js';
import { followTheme } from './theme.js';
import { TreeView } from './tree-view.js';

const go = {
  /** A moment, such as {run: 3, at: 7}, asks for the page as it was during a replay. */
  toPage(page, moment) {
    views.page.choose(page, moment);
    tabs.open('page', { focus: true });
  },
  toTree(name) {
    views.tree.choose(name);
    tabs.open('tree');
  },
  toResults: () => tabs.open('results'),
  toRows: sql => editor.run({ sql, view: 'results' }),
  // An example is taken back, so that each can be tried again, in any order.
  toExample: sql => editor.run({ sql, whatIf: true, view: tabs.current === 'results' ? 'results' : 'replay' }),
};

const views = {
  tree: new TreeView(go),
  replay: new ReplayView(go),
  results: new ResultsView(),
  page: new PageView(go),
  file: new FileView(go),
};
const tabs = new Tabs(views);
const editor = new Editor(execute);

async function execute({ sql, whatIf, view }) {
  showError(null);
  views.replay.hide();
  const run = await ask('run', { sql, whatIf }).catch(error => {
    showError(error);
    return null;
  });
  // Even a run that fails may have changed something, by its earlier statements.
  await update(run);
  tabs.open(run ? view ?? viewFor(run) : tabs.current);
}

function viewFor({ outcome, replay }) {
  if (outcome.grid) {
    return tabs.current === 'replay' && replay.frames.length > 0 ? 'replay' : 'results';
  }
  return outcome.changedRows !== null && tabs.current !== 'results' ? 'replay' : tabs.current;
}

async function update(run) {
  try {
    const schema = await ask('schema');
    showSidebar(schema, byId('sql').value, go);
    showStatus(run, schema, go);
    Object.values(views).forEach(view => view.update(schema, run));
  } catch (error) {
    showError(error);
  }
}

followTheme();
await update(null);
tabs.open('tree');
