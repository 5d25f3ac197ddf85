// One program in seven house styles, and ways to spoil its white space.
import { readdirSync, readFileSync } from 'node:fs';
import { lexemes } from './api.js';

export const HOUSES = readdirSync('test/houses').map((name) => {
  const [path] = readdirSync(`test/houses/${name}`);
  return { name, path, text: readFileSync(`test/houses/${name}/${path}`, 'utf8') };
});

export const house = (name) => HOUSES.find((each) => each.name === name);

function picker(seed) {
  let state = seed;
  return (...choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[(state >>> 16) % choices.length];
  };
}

/** Other white space wherever there was some, and around commas. No line break or blank line survives but by chance. */
export function scrambled(text, seed) {
  const pick = picker(seed);
  const gap = () => pick(' ', '   ', '\t', '\n', '\n      ', '\n\n');
  let [result, end, previous] = ['', 0, undefined];
  for (const token of lexemes(text)) {
    const start = text.indexOf(token, end);
    if (token === ',' || previous === ',') result += pick('', gap());
    else if (start > end) result += gap();
    result += token;
    [end, previous] = [start + token.length, token];
  }
  return `${result}\n`;
}

/** The same lines, with other indentation and other spaces after commas. */
export function careless(text, seed) {
  const pick = picker(seed);
  return text
    .replace(/(?<=\S)[ \t]+/g, ' ')
    .replace(/^[ \t]+/gm, () => pick('', ' ', '\t', '     '))
    .replace(/, ?(?!\n)/g, () => pick(',', ', '));
}
