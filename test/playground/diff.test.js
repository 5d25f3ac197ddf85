import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffOf } from '../../playground/src/diff.ts';
import { format, joli } from '../support/api.js';
import { commentedProgram, runs } from '../support/programs.js';

test("the two sides of the playground's diff are the source and the result", () => {
  fc.assert(
    fc.property(commentedProgram, (text) => {
      const rows = diffOf(text, joli.open(text).format().edits);
      const without = (name) => rows.flatMap((row) => (row.name === name ? [] : row.text.slice(2))).join('');
      expect([without('added'), without('removed')]).toEqual([text, format(text)]);
    }),
    runs(100),
  );
});
