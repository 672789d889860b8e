// The SQL box, the what-if switch and the button that runs, or stops, a statement.

import { ask, showError } from './api.js';
import { byId } from './dom.js';

/** Run turns into Stop only after this long, so that it does not flicker and a double click stops nothing. */
const PATIENCE_MILLIS = 500;

export class Editor {
  #execute;
  #running = false;
  #canStop = false;

  constructor(execute) {
    this.#execute = execute;
    byId('editor').addEventListener('submit', event => {
      event.preventDefault();
      if (this.#canStop) {
        ask('stop').catch(showError);
      } else {
        this.run();
      }
    });
    byId('sql').addEventListener('keydown', event => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        this.run();
      }
    });
  }

  async run({ sql = byId('sql').value, whatIf = byId('what-if').checked, view } = {}) {
    if (this.#running) {
      return;
    }
    if (sql !== byId('sql').value) {
      byId('sql').value = sql;
    }
    this.#setRunning(true);
    const timer = setTimeout(() => this.#offerStop(true), PATIENCE_MILLIS);
    try {
      await this.#execute({ sql, whatIf, view });
    } finally {
      clearTimeout(timer);
      this.#offerStop(false);
      this.#setRunning(false);
    }
  }

  #setRunning(running) {
    this.#running = running;
    byId('editor').setAttribute('aria-busy', running);
  }

  #offerStop(offered) {
    this.#canStop = offered;
    byId('run').textContent = offered ? 'Stop' : 'Run';
  }
}
