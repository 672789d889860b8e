// Shows a picture, {element, width, height, focus}, with pan and zoom by mouse, touch or keyboard.

import { html, replace, svg } from './dom.js';
import { saveSvg } from './svg-file.js';

const MARGIN = 18;
const TOOLS_HEIGHT = 20;
const LARGEST_FIT = 1.25;
/** A picture that would have to shrink more than this is shown in part, around its focus. */
const SMALLEST_LEGIBLE = 0.55;
const ZOOM_STEP = 1.25;
const PAN_STEP = 60;
const DRAG_THRESHOLD = 4;

export class Stage {
  #svg;
  #layer = svg('g');
  #message = html('p', { class: 'empty' });
  #tools;
  #picture = null;
  #fileName = '';
  #view = { x: 0, y: 0, scale: 1 };
  /** Once the user has moved the view, a new picture does not reset it. */
  #moved = false;

  constructor(container, label) {
    this.#svg = svg('svg', {
      tabindex: 0,
      role: 'group',
      'aria-label': `${label}. Shift and arrows pan, plus and minus zoom, and 0 fits.`,
      pointerdown: event => this.#drag(event),
      keydown: event => this.#onKey(event),
      focusin: event => this.#bringIntoSight(event.target),
    }, this.#layer);
    this.#svg.addEventListener('wheel', event => this.#onWheel(event), { passive: false });
    this.#tools = html('div', { class: 'stage-tools', hidden: '' },
      html('span', { class: 'group' },
        html('button', { 'aria-label': 'Zoom out', click: () => this.#zoom(1 / ZOOM_STEP) }, '−'),
        html('button', { click: () => this.#fitWhole() }, 'Fit'),
        html('button', { 'aria-label': 'Zoom in', click: () => this.#zoom(ZOOM_STEP) }, '+')),
      html('button', { class: 'save', click: () => saveSvg(this.#picture, this.#fileName) }, 'Save SVG'));
    container.classList.add('stage');
    container.append(this.#svg, this.#message, this.#tools);
    new ResizeObserver(() => this.#settle()).observe(container);
  }

  show(picture, fileName) {
    const focused = this.#layer.contains(document.activeElement) ? document.activeElement.dataset.id : null;
    this.#moved &&= fileName === this.#fileName;
    this.#picture = picture;
    this.#fileName = fileName;
    this.#present(picture.element, '');
    this.#settle();
    if (focused) {
      (this.#layer.querySelector(`[data-id="${focused}"]`) ?? this.#svg).focus({ preventScroll: true });
    }
  }

  say(message) {
    this.#picture = null;
    this.#present(null, message);
  }

  #present(element, message) {
    replace(this.#layer, element);
    this.#message.textContent = message;
    this.#message.hidden = element !== null;
    this.#tools.hidden = element === null;
  }

  #settle() {
    if (!this.#picture || this.#svg.clientWidth === 0) {
      return;
    }
    if (!this.#moved) {
      this.#fit(SMALLEST_LEGIBLE);
    }
    const { focus } = this.#picture;
    if (focus) {
      const { x, y, scale } = this.#view;
      this.#reveal(x + focus.x * scale, y + focus.y * scale, focus.width * scale, focus.height * scale);
    }
  }

  #fit(smallest) {
    const { width, height } = this.#picture;
    const room = { width: this.#svg.clientWidth, height: this.#svg.clientHeight - TOOLS_HEIGHT };
    const whole = Math.min((room.width - 2 * MARGIN) / width, (room.height - 2 * MARGIN) / height, LARGEST_FIT);
    const scale = Math.max(whole, smallest);
    this.#look((room.width - width * scale) / 2, Math.max(MARGIN, (room.height - height * scale) / 2), scale);
  }

  #fitWhole() {
    this.#fit(0.01);
    this.#moved = this.#view.scale < SMALLEST_LEGIBLE;
  }

  #bringIntoSight(element) {
    if (element !== this.#svg && element.matches(':focus-visible')) {
      const frame = this.#svg.getBoundingClientRect();
      const box = element.getBoundingClientRect();
      this.#reveal(box.x - frame.x, box.y - frame.y, box.width, box.height);
    }
  }

  /** Centres a rectangle of the screen, along any axis on which it is not wholly in sight. */
  #reveal(left, top, width, height) {
    const shift = (start, size, room) => (start < 0 || start + size > room ? (room - size) / 2 - start : 0);
    const { x, y, scale } = this.#view;
    this.#look(x + shift(left, width, this.#svg.clientWidth), y + shift(top, height, this.#svg.clientHeight), scale);
  }

  #look(x, y, scale) {
    this.#view = { x, y, scale };
    this.#layer.setAttribute('transform', `translate(${x} ${y}) scale(${scale})`);
  }

  #pan(right, down) {
    this.#moved = true;
    this.#look(this.#view.x + right, this.#view.y + down, this.#view.scale);
  }

  #zoom(factor, atX = this.#svg.clientWidth / 2, atY = this.#svg.clientHeight / 2) {
    const { x, y, scale } = this.#view;
    const ratio = Math.min(4, Math.max(0.05, scale * factor)) / scale;
    this.#moved = true;
    this.#look(atX - (atX - x) * ratio, atY - (atY - y) * ratio, scale * ratio);
  }

  #onWheel(event) {
    event.preventDefault();
    const frame = this.#svg.getBoundingClientRect();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      this.#pan(-event.deltaX, 0);
    } else {
      const turn = Math.max(-1, Math.min(1, event.deltaY / (event.deltaMode === 0 ? 100 : 3)));
      this.#zoom(ZOOM_STEP ** -turn, event.clientX - frame.x, event.clientY - frame.y);
    }
  }

  #onKey(event) {
    const arrow = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const factor = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP }[event.key];
    if (event.ctrlKey || event.metaKey || !this.#picture) {
      return;
    }
    if (arrow && event.shiftKey) {
      this.#pan(arrow[0] * PAN_STEP, arrow[1] * PAN_STEP);
    } else if (factor) {
      this.#zoom(factor);
    } else if (event.key === '0') {
      this.#fitWhole();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** The pointer is captured only once it has moved, and that keeps the end of a drag from being a click on a node. */
  #drag(down) {
    let last = null;
    const drag = new AbortController();
    const listen = (name, listener) => addEventListener(name, listener, { signal: drag.signal });
    listen('pointermove', move => {
      if (last || Math.hypot(move.clientX - down.clientX, move.clientY - down.clientY) > DRAG_THRESHOLD) {
        this.#svg.setPointerCapture(down.pointerId);
        this.#pan(move.clientX - (last ?? down).clientX, move.clientY - (last ?? down).clientY);
        last = move;
      }
    });
    listen('pointerup', () => drag.abort());
    listen('pointercancel', () => drag.abort());
  }
}
