// Shows one view at a time. A view asks the server for nothing until it is shown.

import { showError } from './api.js';
import { byId } from './dom.js';

export class Tabs {
  current = 'tree';
  #views;

  constructor(views) {
    this.#views = views;
    const names = Object.keys(views);
    names.forEach((name, index) => {
      const tab = byId(`${name}-tab`);
      tab.addEventListener('click', event => {
        showError(null);
        this.open(name);
        // After a click with the mouse, the arrow keys are meant for the view and not for the tabs.
        if (event.detail > 0) {
          tab.blur();
        }
      });
      tab.addEventListener('keydown', event => {
        const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (move) {
          event.preventDefault();
          this.open(names.at((index + move) % names.length), { focus: true });
        }
      });
    });
  }

  open(chosen, { focus = false } = {}) {
    this.#views[this.current].hide?.();
    this.current = chosen;
    for (const name of Object.keys(this.#views)) {
      byId(name).hidden = name !== chosen;
      byId(`${name}-tab`).setAttribute('aria-selected', name === chosen);
      byId(`${name}-tab`).tabIndex = name === chosen ? 0 : -1;
    }
    if (focus) {
      byId(`${chosen}-tab`).focus();
    }
    this.#views[chosen].show();
  }
}
