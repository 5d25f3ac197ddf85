/** Spoils the white space of a text as a careless author might, and leaves what it reads as. */
import { isSymbolic } from '../../dialects/characters.js';
import { at, type Token } from '../../syntax/tokens.js';
import type { ReadText } from '../reading.js';

/** Gives the new white space before a token, from what was typed. `flip` tosses a coin. */
type Spoiler = (tokens: readonly Token[], index: number, typed: string, flip: () => boolean) => string;

/** No indentation and no alignment, and a space after only some commas. */
const careless: Spoiler = (tokens, index, typed, flip) => {
  if (typed.includes('\n')) return typed.replace(/[ \t]+$/, '');
  if (at(tokens, index - 1).type === ',') return flip() ? ' ' : '';
  return typed && ' ';
};

function isSymbol({ type, text }: Token): boolean {
  return type === 'atom' && isSymbolic(text);
}

function joinsGoals({ type, text, use }: Token): boolean {
  return type === ',' || (use === 'infix' && /^(?:;|\*?->|:-|-->)$/.test(text));
}

function isFreeOperator(token: Token): boolean {
  return token.type === '|' || (token.use === 'infix' && !token.guessed && isSymbol(token) && token.text !== '.');
}

/** The same, and lines break anywhere between goals and arguments, and any space that is free comes or goes. */
const wild: Spoiler = (tokens, index, typed, flip) => {
  const [before, token] = [at(tokens, index - 1), at(tokens, index)];
  const mayTouch =
    !token.pinned && !(isSymbol(before) && isSymbol(token)) && before.use !== 'bare' && token.use !== 'bare';
  if (!mayTouch || token.type === 'full_stop') return careless(tokens, index, typed, flip);
  if (joinsGoals(before) || (joinsGoals(token) && token.type !== ',')) {
    // Most commas have no line break, so a rule is judged by those that have, and few are added.
    const tosses = typed.includes('\n') ? 1 : before.type === ',' ? 5 : 2;
    if (Array.from({ length: tosses }, flip).every(Boolean)) return flip() ? '\n' : '\n      ';
    return flip() ? ' ' : '';
  }
  if (typed.includes('\n')) return flip() ? '\n' : '\n      ';
  const isInside = '([{'.includes(before.type) || ')]}'.includes(token.type);
  if (isInside || isFreeOperator(before) || isFreeOperator(token)) return flip() ? (flip() ? ' ' : '  ') : '';
  return typed && ' ';
};

const SPOILERS = { careless, wild };

export type Spoiling = keyof typeof SPOILERS;

function coin(seed: number): () => boolean {
  let state = seed | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state & 0x100) !== 0;
  };
}

/** Gives the blocks and the blank lines before each. The gaps beside comments stay, since they say whose a comment is. */
export function spoil(
  { text, blocks, start }: ReadText & { readonly start: number },
  how: Spoiling,
  seed: number,
): string {
  const flip = coin(seed);
  let spoilt = '';
  let position = start;
  for (const block of blocks) {
    const tokens = block.parsed?.clause.tokens ?? [];
    if (how === 'wild' && block.start > position && flip()) {
      spoilt += flip() ? '\n' : '\n\n';
      position = block.start;
    }
    tokens.forEach((token, index) => {
      if (token.comments || (index === 0 && block.leading.length > 0)) return;
      const from = index === 0 ? block.start : at(tokens, index - 1).end;
      spoilt +=
        text.slice(position, from) +
        (index === 0 ? '' : SPOILERS[how](tokens, index, text.slice(from, token.start), flip));
      position = token.start;
    });
    spoilt += text.slice(position, block.end);
    position = block.end;
  }
  return spoilt;
}
