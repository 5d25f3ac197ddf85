// A project whose layout depends on overrides, on .editorconfig and on imported operators.

export const PERL = '#!/usr/bin/perl\r\nuse strict;\r\nprint <<END;\r\na:-b.\r\nEND\r\n';
export const CONFLICT = 'a( 1 ).\n<<<<<<< HEAD\nb( 1 ).\n=======\nb( 2 ).\n>>>>>>> other\n';

const RULE = 'route(A~>B):-road(A,B),!.\n';

export const SAMPLE = {
  'joli.json': `{
    "style": "swi", // as the library
    "ignore": ["generated/"],
    "overrides": [
      { "files": ["old/"], "commas": "tight", "indent": 8, "lineEnd": "crlf" },
      { "files": ["*.lgt"], "style": "logtalk" },
    ],
  }`,
  '.editorconfig': 'root = true\n[src/*.pl]\nindent_size = 2\n',
  'src/ops.pl': ':- module(ops,[op(700,xfx,~>)]).\n',
  'src/main.pl': `:- use_module(ops).\n${RULE}`,
  'src/windows.pl': 'a:-b.\r\n',
  'old/main.pl': `:- use_module('../src/ops').\n${RULE}`,
  'thing.lgt': ':- object(thing).\na:-b.\n:- end_object.\n',
  'generated/table.pl': 'road( a,b ).\r\n',
  'script.pl': PERL,
  'notes.md': '# Notes\n\n- Try:\n\n  ```prolog\n  a:-b.\n\n  c:-d.\n  ```\n\n```prolog\nhalf(typed\n```\n',
};

export const FORMATTED = {
  'src/main.pl': ':- use_module(ops).\nroute(A ~> B) :-\n  road(A, B),\n  !.\n',
  'src/windows.pl': 'a :-\r\n  b.\r\n',
  'old/main.pl': ":- use_module('../src/ops').\r\nroute(A ~> B) :-\r\n        road(A,B),\r\n        !.\r\n",
  'thing.lgt': ':- object(thing).\n\ta :-\n\t\tb.\n:- end_object.\n',
  'script.pl': PERL,
  'notes.md':
    '# Notes\n\n- Try:\n\n  ```prolog\n  a :-\n      b.\n\n  c :-\n      d.\n  ```\n\n```prolog\nhalf(typed\n```\n',
};
