// The Replay tab: the last statement's trace, step by step, or the trees that it changed, before and after.

import { byId, classes, html, prefersStillness, replace } from './dom.js';
import { atEnd, atStep, reshapes } from './emphasis.js';
import { TreeCanvas } from './tree-canvas.js';
import { count, number, reshapings } from './words.js';

const VERBS = { append: 'allocate' };
/** A step stays for about as long as its sentence takes to read. */
const MILLIS_PER_STEP = 700;
const MILLIS_PER_LETTER = 22;

export class ReplayView {
  #go;
  #canvas = new TreeCanvas(byId('replay-canvas'));
  #run = null;
  #frames = [];
  #index = 0;
  #comparing = false;
  #isNew = false;
  #timer = null;

  constructor(go) {
    this.#go = go;
    const onClick = (id, action) => byId(id).addEventListener('click', action);
    onClick('back', () => this.#stepTo(this.#index - 1));
    onClick('forward', () => this.#stepTo(this.#index + 1));
    onClick('play', () => (this.#timer === null ? this.#play() : this.#pause()));
    onClick('show-steps', () => this.#compare(false));
    onClick('show-change', () => this.#compare(true));
    byId('changed-tree').addEventListener('change', () => this.#compare(true));
    addEventListener('keydown', event => this.#onKey(event));
  }

  update(schema, run) {
    this.#run = run;
    this.#frames = run?.replay.frames ?? [];
    this.#index = 0;
    this.#isNew = true;
    this.#comparing = false;
    const changes = run?.replay.changes ?? [];
    const reshaped = changes.find(change => change.marks.some(reshapes));
    byId('modes').hidden = changes.length === 0;
    replace(byId('changed-tree'), changes.map(change => html('option', { selected: change === reshaped ? '' : null }, change.tree)));
    replace(byId('steps'),
      this.#frames.map((frame, index) => this.#chip(frame, index)),
      run?.replay.cut && html('li', { class: 'quiet' }, 'The trace is cut here.'));
  }

  #chip(frame, index) {
    return html('li', {}, html('button', {
      class: classes(reshapes(frame) && 'reshapes'),
      tabindex: -1,
      title: frame.sentence,
      'data-kind': frame.kind,
      click: () => this.#stepTo(index),
    }, html('small', {}, VERBS[frame.action] ?? frame.action), `${frame.kind} p${frame.page}`));
  }

  show() {
    if (this.#isNew && this.#frames.length > 1 && !prefersStillness()) {
      this.#play();
    } else {
      this.#draw();
    }
    this.#isNew = false;
  }

  hide() {
    this.#pause();
  }

  #onKey(event) {
    const target = { ArrowLeft: this.#index - 1, ArrowRight: this.#index + 1, Home: 0, End: this.#frames.length - 1 }[event.key];
    const isTaken = event.defaultPrevented || event.altKey || event.target.matches('textarea, select, input[type="range"]');
    if (target !== undefined && !isTaken && !byId('replay').hidden && !this.#comparing) {
      event.preventDefault();
      this.#stepTo(target);
    }
  }

  #stepTo(index) {
    this.#pause();
    if (index >= 0 && index < this.#frames.length) {
      this.#index = index;
      this.#canvas.forget();
      this.#draw();
    }
  }

  #play() {
    const last = this.#frames.length - 1;
    const playFrom = index => {
      this.#stepTo(index);
      if (index < last) {
        const millis = MILLIS_PER_STEP + MILLIS_PER_LETTER * this.#frames[index].sentence.length;
        this.#timer = setTimeout(() => playFrom(index + 1), millis);
        byId('play').textContent = 'Pause';
      }
    };
    playFrom(this.#index === last ? 0 : this.#index);
  }

  #pause() {
    clearTimeout(this.#timer);
    this.#timer = null;
    byId('play').textContent = 'Play';
  }

  #compare(comparing) {
    this.#pause();
    this.#comparing = comparing;
    this.#canvas.forget();
    this.#draw();
  }

  #draw() {
    const stepping = !this.#comparing && this.#frames.length > 0;
    ['player', 'sentence', 'steps'].forEach(id => { byId(id).hidden = !stepping; });
    byId('changed-tree').hidden = !this.#comparing;
    byId('show-steps').setAttribute('aria-pressed', !this.#comparing);
    byId('show-change').setAttribute('aria-pressed', this.#comparing);
    if (stepping) {
      this.#drawStep();
    } else if (this.#comparing) {
      this.#drawChange(this.#run.replay.changes[byId('changed-tree').selectedIndex]);
    } else {
      byId('step-number').textContent = '';
      this.#canvas.say(this.#run ? 'That statement has no steps to show.' : 'Run a statement, and its steps are played here.');
    }
  }

  #drawStep() {
    const [run, index, frames] = [this.#run.id, this.#index, this.#frames];
    const frame = frames[index];
    const caption = () => this.#caption(frame, index);
    byId('back').setAttribute('aria-disabled', index === 0);
    byId('forward').setAttribute('aria-disabled', index === frames.length - 1);
    if (frame.tree === null) {
      this.#canvas.say('No tree goes with this step.');
      caption();
      return;
    }
    this.#canvas.draw({
      fileName: `${frame.tree}-replay`,
      parts: [{ request: { run, step: index, narrow: true }, emphasis: atStep(frames, index), openPage: page => this.#go.toPage(page, { run, at: frame.at }) }],
      onDrawn: caption,
    });
  }

  #caption(frame, index) {
    const cut = this.#run.replay.cut ? '; the trace is cut there' : '';
    const tree = frame.tree === null ? '' : ` · ${frame.tree}`;
    byId('step-number').textContent = `Step ${number(index + 1)} of ${number(this.#frames.length)}${cut}${tree}`;
    byId('sentence').textContent = frame.sentence;
    byId('sentence').dataset.kind = frame.kind;
    const steps = byId('steps');
    const chip = steps.children[index].firstChild;
    steps.querySelector('[aria-current]')?.removeAttribute('aria-current');
    chip.setAttribute('aria-current', 'step');
    if (steps.contains(document.activeElement)) {
      chip.focus({ preventScroll: true });
    }
    steps.scrollLeft = chip.offsetLeft - steps.clientWidth / 2;
  }

  #drawChange(change) {
    const [run, name] = [this.#run.id, change.tree];
    const tally = action => change.marks.filter(mark => mark.action === action).length;
    const changes = reshapings({ splits: tally('split'), merges: tally('merge'), redistributions: tally('redistribute') });
    const others = byId('changed-tree').length - 1;
    byId('step-number').textContent = (changes.join(', ') || 'No split, merge or redistribution')
      + (others > 0 ? `. ${count(others, 'other index', 'other indexes')} changed too.` : '');
    this.#canvas.draw({
      fileName: `${name}-before-and-after`,
      parts: [false, true].map(after => ({
        title: after ? 'After' : 'Before',
        request: { run, name, after, narrow: true },
        emphasis: atEnd(change, after),
        openPage: page => this.#go.toPage(page, { run, at: after ? this.#run.replay.end : 0 }),
      })),
    });
  }
}
