// Asks the server. The page's own address holds the token, so a relative one carries it.

import { byId } from './dom.js';

export async function ask(question, fields = {}) {
  let response;
  try {
    response = await fetch(`api/${question}`, { method: 'POST', body: new URLSearchParams(fields) });
  } catch {
    throw new Error('The explorer does not answer. If it has been stopped, start it again and open its new address.');
  }
  if (!response.ok) {
    throw new Error((await response.text()).trimEnd());
  }
  return response.json();
}

/** Null clears the error. */
export function showError(error) {
  byId('error').textContent = error?.message ?? '';
  byId('error').hidden = !error;
}

/** A view's line to the server, on which a newer request silences the answers to older ones. */
export class Line {
  #requests = 0;

  async send(request, onAnswer) {
    const ticket = ++this.#requests;
    try {
      const answer = await request();
      if (ticket === this.#requests) {
        onAnswer(answer);
      }
    } catch (error) {
      if (ticket === this.#requests) {
        showError(error);
      }
    }
  }

  hangUp() {
    this.#requests++;
  }
}
