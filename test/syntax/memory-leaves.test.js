import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { leavesByCursor } from '../../src/syntax/tree/leaves.ts';
import { listerFor, onTrial } from '../../src/syntax/tree/memory-leaves.ts';
import { TreeReader } from '../../src/syntax/tree/tree-reader.ts';
import { commentedProgram, runs, shrapnel } from '../support/programs.js';

const runtime = {};
await Parser.init(runtime);
const listLeaves = listerFor(runtime);
const language = await Language.load('grammar/tree-sitter-prolog.wasm');
const parser = new Parser().setLanguage(language);
const { nodes } = new TreeReader(language);

function expectSameLeaves(text) {
  const tree = parser.parse(text);
  const byCursor = leavesByCursor(tree, nodes);
  tree.walk = () => expect.unreachable('the cursor was used');
  expect(listLeaves(tree, nodes).join()).toBe(byCursor.join());
  tree.delete();
}

test('the leaves in memory are those that a cursor finds, in programs and in rubble', () => {
  const rubble = fc.array(shrapnel, { maxLength: 30 }).map((parts) => parts.join(''));
  fc.assert(fc.property(fc.oneof(commentedProgram, rubble), expectSameLeaves), runs(600));
});

test.each([
  ['no text', ''],
  ['only white space', ' \n'],
  ['tokens and gaps too long for a small leaf', `${'a'.repeat(300)}(${' '.repeat(300)}X,${'\n'.repeat(20)}1).\n`],
  ['a tree for which the memory must grow', `l([${'f(a),'.repeat(100_000)}z]).\n`],
])('and with %s', (_, text) => expectSameLeaves(text));

test('a runtime whose memory reads otherwise is left to the cursor', () => {
  const tree = parser.parse('a(1).\n');
  let calls = 0;
  const lister = onTrial(() => Int32Array.of(++calls, 1));
  for (let round = 0; round < 2; round++) expect(lister(tree, nodes)).toEqual(leavesByCursor(tree, nodes));
  expect(calls).toBe(1);
});
