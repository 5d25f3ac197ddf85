/** How the resolver gives up on a clause, and how its messages quote a token. */
import type { Problem, Token } from '../tokens.js';

export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function quote({ text }: Token): string {
  const [line = ''] = text.split(/[\r\n]/, 1);
  const characters = Array.from(line.slice(0, 60));
  return `\`${characters.length > 24 || line !== text ? `${characters.slice(0, 24).join('')}...` : line}\``;
}
