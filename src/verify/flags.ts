/** Follows the reader flags through a stream of tokens, apart from the reader that does the same. */
import { effectAt } from '../dialects/notation.js';
import type { ReaderFlags, Syntax } from '../dialects/system.js';
import type { Lexeme, Tokenizer } from './tokenizer.js';

export class FlagWatcher {
  private startsClause = true;
  /** The tokens so far, if the clause is a directive. */
  private directive: string[] | undefined = undefined;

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
    for (let index = 0; index < directive.length; index++) {
      const effect = effectAt(directive, index, this.flags);
      if (effect) syntax = { ...syntax, ...effect };
    }
    return syntax;
  }
}
