// Measures inside one warm process. It imports the source, so run.js bundles it first.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as treeSitter from 'web-tree-sitter';
import { parseBlocks } from '../src/format/parse-blocks.ts';
import { SetupFactory } from '../src/format/setup.ts';
import { findDifference } from '../src/verify/compare.ts';
import { createFormatter } from '../src/index.ts';
import { PrologParser } from '../src/syntax/tree/parser.ts';
import { files, growthInputs, home, median, megabytes, ms, race, report, time } from './measure.js';

await treeSitter.Parser.init();
const language = await treeSitter.Language.load('grammar/tree-sitter-prolog.wasm');
const joli = await createFormatter({ treeSitter, language });

function drain(items) {
  for (let step = items.next(); !step.done;) step = items.next();
}

/** Each pass does one stage more than the one before, and the difference is that stage. */
function stages() {
  const parser = new PrologParser(new treeSitter.Parser(), language);
  const setup = new SetupFactory(parser, (source) => new treeSitter.Query(language, source)).create();
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  const results = texts.map((text) => joli.format(text).text);
  const { parse, read, resolve, whole, verify } = race(5, {
    parse: () => texts.forEach((text) => parser.parse(text).delete()),
    read: () => texts.forEach((text) => drain(parser.read(text))),
    resolve: () => texts.forEach((text) => drain(parseBlocks(text, setup))),
    whole: () => texts.forEach((text) => joli.format(text)),
    verify: () =>
      texts.forEach((text, index) =>
        findDifference(text, results[index], setup.scope.notation, () => setup.scope.operators),
      ),
  });
  const shares = {
    parse,
    'read the tree': read - parse,
    'operators and roles': resolve - read,
    layout: whole - resolve - verify,
    verify,
  };
  for (const [stage, taken] of Object.entries(shares))
    report(`stage: ${stage}`, ms(taken), taken / whole, 'all stages');
}

function incremental() {
  const source = readFileSync(join(home, 'library/clp/clpfd.pl'), 'utf8');
  const { whole } = race(9, { whole: () => joli.format(source) });
  const document = joli.open(joli.format(source).text);
  const necks = [...document.text.matchAll(/^[a-z]\w*\(.*\) :-\n {3}[a-z]/gm)].map(
    (match) => match.index + match[0].indexOf(' :-\n'),
  );
  let changed = 0;
  const editOnce = (step) => {
    const start = necks[(step * 37) % necks.length];
    document.edit({ start, end: start, text: '  ' });
    changed += document.formatChanged().edits.length;
  };
  const memory = () => {
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const times = new Float64Array(11_000);
  let early;
  for (let step = 0; step < times.length; step++) {
    if (step === 1000) early = memory();
    times[step] = time(() => editOnce(step));
  }
  const late = memory();
  if (changed < times.length) throw new Error('some edits were not formatted');
  report(
    'an edit and `formatChanged` in clpfd.pl',
    ms(median([...times])),
    median([...times]) / whole,
    'a whole format',
  );
  report('heap and WASM memory after 10,000 more edits', megabytes(late), late / early, 'that before them');
  document.close();
}

function growth() {
  for (const [name, [small, large]] of Object.entries(growthInputs())) {
    const times = race(9, { small: () => joli.format(small), large: () => joli.format(large) });
    report(`ten times ${name}, warm API`, ms(times.large), times.large / times.small, 'the time');
  }
}

incremental();
stages();
growth();
