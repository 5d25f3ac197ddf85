// A new process that opens a formatted file and edits it: first-edits.js FILE. It prints milliseconds as JSON.
import { readFileSync } from 'node:fs';
import { createFormatter } from '../dist/index.js';
import { median, race, time } from './measure.js';

const joli = await createFormatter();
const text = readFileSync(process.argv[2], 'utf8');
const necks = [...text.matchAll(/(?<=^[a-z]\w*\(.*\)) :-\n {3}[a-z]/gm)].map(({ index }) => index);
const document = joli.open(text);
const edits = Array.from({ length: 15 }, (_, step) => {
  const start = necks[(step * 37) % necks.length];
  return time(() => {
    document.edit({ start, end: start, text: '  ' });
    if (document.formatChanged().edits.length === 0) throw new Error('an edit was not formatted');
  });
});
console.log(JSON.stringify({ edit: median(edits), ...race(5, { whole: () => joli.format(text) }) }));
