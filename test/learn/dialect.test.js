import { expect, test } from 'vitest';
import { joli } from '../support/api.js';

const PLAIN = 'go(A) :-\n    walk(A).\n';
const XSB = `:- import member/2 from basics.\n${PLAIN}`;
const GUARDED = `:- if(current_prolog_flag(dialect, yap)).\n:- yap_flag(unknown, error).\n:- endif.\n${PLAIN}`;

const configOf = (files) => joli.learn(Object.entries(files).map(([path, text]) => ({ path, text }))).config;

test.each([
  ['an extension', { 'a.pl': PLAIN, 'b.P': XSB }],
  ['most extensions', { 'a.pl': PLAIN, 'b.P': XSB, 'c.P': XSB }],
  ['a stray Logtalk file', { 'a.pl': PLAIN, 'b.pl': PLAIN, 'c.lgt': ':- object(o).\n:- end_object.\n' }],
  ['one file', { 'a.pl': PLAIN, 'b.pl': XSB }],
  ['a directive under :- if', { 'a.pl': GUARDED, 'b.pl': GUARDED }],
  ['files that disagree', { 'a.pl': XSB, 'b.pl': XSB, 'c.pl': ':- lib(ic).\n', 'd.pl': ':- lib(fd).\n' }],
])('%s names no dialect for the rest', (_, files) => {
  expect(configOf(files)).not.toHaveProperty('dialect');
});

test('the code as a whole names one, and other extensions keep theirs', () => {
  expect(configOf({ 'a.pl': XSB, 'b.pl': XSB, 'c.pl': PLAIN, 'd.yap': PLAIN })).toMatchObject({
    dialect: 'xsb',
    overrides: [{ files: ['*.yap'], dialect: 'yap' }],
  });
});
