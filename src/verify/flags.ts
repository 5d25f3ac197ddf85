/** Follows `set_prolog_flag/2` through a stream of tokens, apart from the reader that does the same. */
import { unquote } from '../dialects/characters.js';
import { effectOf } from '../dialects/notation.js';
import type { ReaderFlags, Syntax } from '../dialects/system.js';
import type { Lexeme, Tokenizer } from './tokenizer.js';

export class FlagWatcher {
  private startsClause = true;
  /** The tokens so far, if the clause is a directive. */
  private directive: string[] | undefined;

  constructor(private readonly flags: ReaderFlags) {}

  /** Takes the token that `reader` is at. After a directive's full stop it gives the syntax from there on. */
  see(lexeme: Lexeme, reader: Tokenizer): Syntax | undefined {
    const { directive, startsClause } = this;
    this.startsClause = lexeme === 'full_stop';
    if (!directive) {
      const { text, start } = reader;
      if (startsClause && (text.startsWith(':-', start) || text.startsWith('?-', start))) this.directive = [];
      return undefined;
    }
    directive.push(reader.text.slice(reader.start, reader.end));
    if (lexeme !== 'full_stop') return undefined;
    this.directive = undefined;
    let { syntax } = reader;
    directive.forEach((token, index) => {
      if (token !== 'set_prolog_flag' || directive[index + 1] !== '(' || directive[index + 3] !== ',') return;
      const [flag = '', , value = ''] = directive.slice(index + 2, index + 5).map(unquote);
      syntax = { ...syntax, ...effectOf(this.flags, flag, value) };
    });
    return syntax;
  }
}
