// `--simplify` drops parentheses only around operators whose priorities are certain.
import { expect, test } from 'vitest';
import { joli } from '../support/api.js';

const FILES = {
  plain: ':- module(plain, [op(200, xfx, ~>)]).',
  conditional: ':- if(a).\n:- op(200, xfx, ~>).\n:- endif.',
  twice: ':- op(700, xfx, ~>).\n:- op(200, xfx, ~>).',
  choosy: ':- module(choosy, []).\n:- reexport(plain, [a/1]).',
};

function dropsParentheses(directives, operator = '~>') {
  const readImport = (path) => ({ path, text: FILES[path] });
  const result = joli.format(`${directives}\nt(c = (a ${operator} b)).\n`, { simplify: true, readImport });
  expect(result.diagnostics).toEqual([]);
  return !result.text.includes('= (');
}

test.each([
  ':- op(200, xfx, ~>).',
  ':- op(200, xfx, user:(~>)).',
  ':- op(100, fy, a1), op(200, xfx, ~>).',
  ':- module(m, [op(200, xfx, ~>)]).\n:- op(200, xfx, ~>).',
  ':- if(a).\n:- endif.\n:- op(200, xfx, ~>).',
  ':- use_module(plain).',
])('the priority is certain after %j', (directives) => {
  expect(dropsParentheses(directives)).toBe(true);
});

test.each([
  ':- op(900, xfx, ~>).\n:- op(200, xfx, ~>).',
  ':- if(a).\n:- op(200, xfx, ~>).\n:- endif.',
  ':- ( a -> op(200, xfx, ~>) ; true ).',
  ':- initialization(op(200, xfx, ~>)).',
  ':- op(200, xfx, other:(~>)).',
  ':- other:op(200, xfx, ~>).',
  ':- use_module(plain, [a/1]).',
  ':- use_module(plain, except([op(_, _, _)])).',
  ':- if(a).\n:- use_module(plain).\n:- endif.',
  ':- use_module(conditional).',
  ':- use_module(twice).',
  ':- use_module(choosy).',
])('it is not after %j', (directives) => {
  expect(dropsParentheses(directives)).toBe(false);
});

test("an import list may leave out a library's operators too", () => {
  expect(dropsParentheses(':- use_module(library(clpfd)).', '..')).toBe(true);
  expect(dropsParentheses(':- use_module(library(clpfd), [label/1]).', '..')).toBe(false);
});
