// Measures inside one warm process. It imports the source, so run.js bundles it first.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as treeSitter from 'web-tree-sitter';
import { createFormatter } from '../src/index.ts';
import { growthInputs, home, median, megabytes, ms, race, report, time } from './measure.js';

await treeSitter.Parser.init();
const language = await treeSitter.Language.load('grammar/tree-sitter-prolog.wasm');
const joli = await createFormatter({ treeSitter, language });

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
  const { indent } = race(99, { indent: () => document.indentAt(necks[500] + 5) });
  report('`indentAt` in the same document', ms(indent), indent / median([...times]), 'an edit');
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
growth();
