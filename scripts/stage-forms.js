// The forms that show-stage.js prints. It imports the source, so that script bundles it first.
import { readFileSync } from 'node:fs';
import { Language, Parser, Query } from 'web-tree-sitter';
import { parseBlocks } from '../src/format/parse-blocks.ts';
import { layoutContext, SetupFactory } from '../src/format/setup.ts';
import { layOutBlock } from '../src/layout/block.ts';
import { MARGIN } from '../src/printer/pieces.ts';
import { PrologParser } from '../src/syntax/tree/parser.ts';
import { childrenOf } from '../src/syntax/terms/terms.ts';
import { Tokenizer } from '../src/verify/tokenizer.ts';

function termLines(term, tokens, source, depth = 0) {
  const kind = term.kind === 'bracket' ? term.shape : [term.kind, term.priority, term.type].join(' ').trim();
  const line = `${'  '.repeat(depth)}${kind}: ${source.slice(tokens[term.first].start, tokens[term.last].end)}`;
  return [line, ...childrenOf(term).flatMap((child) => termLines(child, tokens, source, depth + 1))];
}

function pieceLine({ text, space, break: rule, anchor, offset, notes }, index) {
  const breaks =
    rule === 'none' ? '' : `${rule} break, to ${anchor === MARGIN ? 'margin' : `piece ${anchor}`} + ${offset}`;
  const cells = [`${index}`.padEnd(3), text.padEnd(6), space ? 'space ' : '      ', breaks];
  return [...cells, ...(notes ?? []).map((note) => `note ${note.text}`)].join('').trimEnd();
}

const FORMS = {
  blocks: (source, blocks) =>
    blocks.map(({ kind, start, end, parsed, trailing }) => {
      const parts = [...(parsed?.clause.tokens ?? []), ...trailing];
      return `${kind} ${start}-${end}: ${parts.map(({ text }) => text).join('  ')}`;
    }),
  terms: (source, blocks) =>
    blocks.flatMap(({ parsed }) => (parsed ? termLines(parsed.reading.root, parsed.clause.tokens, source) : [])),
  pieces: (source, blocks, setup) =>
    blocks.flatMap((block) => layOutBlock(block, layoutContext(setup, source))?.pieces.map(pieceLine) ?? []),
  lexemes: (source, _, setup) => {
    const tokenizer = new Tokenizer(source, setup.scope.notation.syntax);
    const lexemes = [];
    for (let lexeme = tokenizer.next(); lexeme !== 'end'; lexeme = tokenizer.next()) lexemes.push(lexeme);
    return [lexemes.join(' ')];
  },
};

export async function showStage(grammar, stage, file) {
  if (!Object.hasOwn(FORMS, stage ?? '') || !file) {
    console.error(`usage: show-stage.js ${Object.keys(FORMS).join('|')} FILE`);
    process.exit(2);
  }
  await Parser.init();
  const language = await Language.load(grammar);
  const parser = new PrologParser(new Parser(), language);
  const setup = new SetupFactory(parser, (query) => new Query(language, query)).create();
  const source = readFileSync(file, 'utf8');
  console.log(FORMS[stage](source, [...parseBlocks(source, setup)], setup).join('\n'));
}
