// Light or dark: as the system has it, until the user chooses.

import { byId } from './dom.js';

export function followTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const theme = document.documentElement.classList;
  theme.toggle('dark', system.matches);
  system.addEventListener('change', () => theme.toggle('dark', system.matches));
  byId('theme').addEventListener('click', () => theme.toggle('dark'));
}
