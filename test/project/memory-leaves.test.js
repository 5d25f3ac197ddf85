import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { startRuntime } from '../../src/project/runtime.ts';
import { leavesByCursor } from '../../src/syntax/leaves.ts';
import { TreeReader } from '../../src/syntax/tree-reader.ts';
import { commentedProgram, runs, shrapnel } from '../support/programs.js';

const listLeaves = await startRuntime(readFileSync('node_modules/web-tree-sitter/web-tree-sitter.wasm'));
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
