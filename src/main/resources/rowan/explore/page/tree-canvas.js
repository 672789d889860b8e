// A stage for trees, which remembers what the user has unfolded and asks the server for it.

import { Line, ask } from './api.js';
import { html, prefersStillness } from './dom.js';
import { gather } from './shapes.js';
import { Stage } from './stage.js';
import { treePicture } from './tree-picture.js';
import { number } from './words.js';

/** The server's codes for a choice about a node. Any other is the slot of the first key to show. */
const FOLDED = -2;
const UNFOLDED = -1;
const GLIDE = { duration: 450, easing: 'ease-in-out' };

export class TreeCanvas {
  #stage;
  #line = new Line();
  #choices = new Map();
  #scene = null;
  /** Where each page was last drawn, so that it can glide to its new place. */
  #places = new Map();
  #centre = null;
  #slider = html('input', { type: 'range', min: 0 });
  #sliderText = html('span');
  #sliderBox = html('label', { class: 'stage-slider', hidden: '' }, this.#slider, this.#sliderText);

  constructor(container) {
    this.#stage = new Stage(container, 'The tree');
    container.append(this.#sliderBox);
  }

  /**
   * Draws a scene: {fileName, parts, onDrawn}. Each part is one tree, {request, emphasis, openPage, title}.
   * The user's choices last until forget().
   */
  draw(scene) {
    this.#scene = scene;
    const choices = [...this.#choices].map(pair => pair.join(':')).join();
    const requests = () => Promise.all(scene.parts.map(part => ask('tree', { ...part.request, choices })));
    return this.#line.send(requests, drawings => {
      const pictures = drawings.map((drawing, index) => {
        const { emphasis, openPage } = scene.parts[index];
        return treePicture(drawing, { ...emphasis, centre: this.#centre }, this.#actions(openPage), { tight: drawings.length > 1 });
      });
      this.#centre = null;
      const entries = pictures.map((picture, index) => ({ picture, title: scene.parts[index].title }));
      const whole = pictures.length === 1 ? pictures[0] : gather(entries);
      this.#stage.show(whole, scene.fileName);
      this.#glide(whole);
      scene.onDrawn?.(drawings[0]);
    });
  }

  say(message) {
    this.#line.hangUp();
    this.forget();
    this.#stage.say(message);
  }

  forget() {
    this.#choices.clear();
    this.#sliderBox.hidden = true;
  }

  #actions(openPage) {
    return {
      openPage,
      unfold: node => this.#choose(node.page, UNFOLDED),
      fold: node => {
        this.#sliderBox.hidden = true;
        this.#choose(node.page, FOLDED);
      },
      slide: (node, direction) => this.#slide(node, node.from + direction * node.keys.length),
      lengthen: chain => this.#choose(chain[0].page, chain.length + 3),
    };
  }

  #choose(page, choice) {
    this.#choices.set(page, choice);
    this.#centre = page;
    this.draw(this.#scene);
  }

  /** Moves the window on a large node, and offers a slider that goes further in one move. */
  #slide(node, wanted) {
    const shown = node.keys.length;
    const from = Math.max(0, Math.min(wanted, node.count - shown));
    this.#slider.max = node.count - shown;
    this.#slider.value = from;
    this.#slider.oninput = () => this.#slide(node, this.#slider.valueAsNumber);
    this.#sliderText.textContent = `p${node.page}: keys ${number(from + 1)} to ${number(from + shown)} of ${number(node.count)}`;
    this.#sliderBox.hidden = false;
    this.#choose(node.page, from);
  }

  #glide({ element, things = [] }) {
    const former = this.#places;
    this.#places = new Map(things.map(thing => [thing.page, thing]));
    const moved = things.filter(({ page, x, y }) => former.has(page) && (former.get(page).x !== x || former.get(page).y !== y));
    if (moved.length === 0 || prefersStillness()) {
      return;
    }
    const position = ({ x, y }) => `translate(${x}px, ${y}px)`;
    for (const thing of things) {
      const frames = former.has(thing.page) ? { transform: [position(former.get(thing.page)), position(thing)] } : { opacity: [0, 1] };
      element.querySelector(`[data-id="page-${thing.page}"]`).animate(frames, GLIDE);
    }
    element.querySelector('.wires').animate({ opacity: [0, 0, 1] }, GLIDE);
  }
}
