/** Where it changes a term whether two tokens touch. */
import { unquote } from '../dialects/characters.js';
import type { OperatorTable } from '../dialects/operators.js';
import type { Lexeme } from './tokenizer.js';

/** The operators in force at an offset. Offsets are asked for in rising order. */
export type OperatorsAt = (offset: number) => OperatorTable;

interface Seen {
  lexeme: Lexeme;
  start: number;
  end: number;
}

const OPERAND_ENDS: ReadonlySet<Lexeme> = new Set(['variable', 'number', 'text', 'close']);

/** Remembers the last three tokens of a text. */
export class RecentTokens {
  private beforeName: Seen = { lexeme: 'end', start: 0, end: 0 };
  private name: Seen = { lexeme: 'end', start: 0, end: 0 };
  private next: Seen = { lexeme: 'end', start: 0, end: 0 };

  constructor(
    private readonly text: string,
    private readonly operatorsAt: OperatorsAt,
  ) {}

  add(lexeme: Lexeme, start: number, end: number): void {
    const spare = this.beforeName;
    this.beforeName = this.name;
    this.name = this.next;
    this.next = spare;
    spare.lexeme = lexeme;
    spare.start = start;
    spare.end = end;
  }

  /** Whether it matters if the last two touch: `f(`, `_{`, `-1`, `M[`, `f(a)(`, `0'\33\.` and a dict's dot. */
  touchMatters(): boolean {
    const { text, beforeName, name, next } = this;
    const first = text.charAt(next.start);
    if (next.lexeme === 'full_stop') return name.lexeme === 'number' && /^0'\\\w+\\$/.test(this.spelling(name));
    if (next.lexeme === 'name') return first === '.' && next.end === next.start + 1 && OPERAND_ENDS.has(name.lexeme);
    if (OPERAND_ENDS.has(name.lexeme)) return '([{'.includes(first);
    if (name.lexeme !== 'name') return false;
    const isSigned = next.lexeme === 'number' && /^[-+]$/.test(this.spelling(name));
    if (!isSigned && first !== '(' && first !== '{') return false;
    // After a whole operand a name is an infix operator, and spaces around that are free.
    if (beforeName.lexeme !== 'name') return !OPERAND_ENDS.has(beforeName.lexeme);
    return this.operatorsAt(name.start).get(unquote(this.spelling(beforeName))) !== undefined;
  }

  private spelling({ start, end }: Seen): string {
    return this.text.slice(start, end);
  }
}
