// Works out, from the frames of a trace, which pages and arrows of a picture to light up or mark.

import { NO_EMPHASIS } from './tree-picture.js';

const BADGES = {
  split: ['split', 'new'],
  merge: ['merged', 'merged'],
  redistribute: ['redistributed', 'redistributed'],
};

export const reshapes = frame => frame.action in BADGES;

const isNode = frame => frame.kind === 'internal' || frame.kind === 'leaf';

/** The step itself, and the trail that led to it since its search began. */
export function atStep(frames, index) {
  const frame = frames[index];
  const start = frames.findLastIndex((each, at) => at <= index && each.tree === frame.tree && each.startsSearch);
  const trail = frames.slice(Math.max(start, 0), index + 1).filter(each => each.tree === frame.tree);
  // The step at an internal node says which way to go, so the arrow to the next step lights up with it.
  const ahead = frame.kind === 'internal' ? frames.slice(index + 1, index + 2) : [];
  // From its first reshaping a change is drawn as it ends, and if internal nodes took part, the old way leads elsewhere.
  const isRerouted = trail.some(reshapes)
    && frames.some(each => each.at === frame.at && each.kind === 'internal' && reshapes(each));
  const path = isRerouted ? [] : [...trail, ...ahead].filter(each => each.action === 'read' && isNode(each));
  return {
    lit: new Set([frame.page, frame.other]),
    reached: new Set([frame, ...trail.filter(each => each.action === 'read' || isNode(each))].map(each => each.page)),
    followed: new Set(path.slice(1).map((each, at) => `${path[at].page}>${each.page}`)),
    badges: badges(trail),
  };
}

/** What happened to each page of one tree, for the picture before the statement or the one after. */
export function atEnd({ marks }, after) {
  const words = badges(marks);
  for (const { action, page } of marks) {
    if (action === 'append' && after) {
      words.set(page, 'new');
    } else if (action === 'free' && !after) {
      words.set(page, 'freed');
    }
  }
  const changed = new Set(marks.map(mark => mark.page));
  return { ...NO_EMPHASIS, lit: new Set(words.keys()), reached: changed, badges: words };
}

function badges(frames) {
  return new Map(frames.filter(reshapes).flatMap(frame => {
    const [left, right] = BADGES[frame.action];
    return [[frame.page, left], [frame.other, right]];
  }));
}
