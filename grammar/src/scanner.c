// The tokens that need lookahead or that may never close. The scanner keeps no state.
// src/verify/tokenizer.ts reads the same tokens independently, to verify the formatter's output.

#include "tree_sitter/parser.h"

enum Token {
  FULL_STOP,
  QUOTED_ATOM,
  STRING,
  BACK_QUOTED,
  QUASI_QUOTATION,
  LINE_COMMENT,
  BLOCK_COMMENT,
  PREPROCESSOR_LINE,
  UNCLOSED,
  NUL,
};

// Bounds the search for the end of a nested comment, which keeps scanning linear.
#define DEEPEST_COMMENT 16

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static inline bool accept(TSLexer *lexer, enum Token token) {
  lexer->mark_end(lexer);
  lexer->result_symbol = token;
  return true;
}

static inline bool is_space(int32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
  return c == 0x85 || c == 0xa0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200a) || c == 0x2028 || c == 0x2029 ||
         c == 0x202f || c == 0x205f || c == 0x3000 || c == 0xfeff;
}

static inline bool is_octal(int32_t c) { return c >= '0' && c <= '7'; }

static inline bool is_hex(int32_t c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}

static inline bool is_name_part(int32_t c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static inline bool ends_full_stop(TSLexer *lexer) {
  return is_space(lexer->lookahead) || lexer->lookahead == '%' || at_end(lexer);
}

// A numeric escape owns its closing backslash: in '\x41\' the last quote ends the atom.
static void skip_escape(TSLexer *lexer) {
  if (lexer->lookahead == 'x') {
    advance(lexer);
    if (!is_hex(lexer->lookahead)) return;
    while (is_hex(lexer->lookahead)) advance(lexer);
  } else if (is_octal(lexer->lookahead)) {
    while (is_octal(lexer->lookahead)) advance(lexer);
  } else {
    advance(lexer);
    return;
  }
  if (lexer->lookahead == '\\') advance(lexer);
}

static bool scan_quoted(TSLexer *lexer, enum Token token) {
  const int32_t quote = lexer->lookahead;
  advance(lexer);
  while (!at_end(lexer)) {
    const int32_t c = lexer->lookahead;
    advance(lexer);
    if (c == '\\') {
      skip_escape(lexer);
    } else if (c == quote) {
      if (lexer->lookahead != quote) return accept(lexer, token);
      advance(lexer);
    }
  }
  return accept(lexer, UNCLOSED);
}

// Only a line feed ends it, and it may hold a NUL, which no pattern of the grammar can match.
static bool scan_line_comment(TSLexer *lexer) {
  while (lexer->lookahead != '\n' && !at_end(lexer)) {
    if (lexer->lookahead != '\r') {
      advance(lexer);
      continue;
    }
    accept(lexer, LINE_COMMENT);
    while (lexer->lookahead == '\r') advance(lexer);
    if (lexer->lookahead == '\n' || at_end(lexer)) return true;
  }
  return accept(lexer, LINE_COMMENT);
}

// SWI-Prolog nests block comments and ISO does not. A comment nests if it then closes; otherwise it
// ends at its first closer.
static bool scan_block_comment(TSLexer *lexer) {
  advance(lexer);
  if (lexer->lookahead != '*') return false;
  advance(lexer);
  bool closed = false;
  int32_t last = 0;
  for (int depth = 1; !at_end(lexer) && !(closed && depth > DEEPEST_COMMENT);) {
    const int32_t c = lexer->lookahead;
    advance(lexer);
    if (last == '/' && c == '*') depth++;
    if (last == '*' && c == '/') {
      if (--depth == 0) return accept(lexer, BLOCK_COMMENT);
      if (!closed) closed = accept(lexer, BLOCK_COMMENT);
    }
    last = c;
  }
  return closed || accept(lexer, UNCLOSED);
}

// {|Syntax||text|}. Without the double bar, the brace is an ordinary one.
static bool scan_quasi_quotation(TSLexer *lexer) {
  advance(lexer);
  if (lexer->lookahead != '|') return false;
  advance(lexer);
  for (int32_t last = 0; last != '|' || lexer->lookahead != '|'; advance(lexer)) {
    if (at_end(lexer) || (last == '{' && lexer->lookahead == '|')) return false;
    if (last == '.' && is_space(lexer->lookahead)) return false;
    last = lexer->lookahead;
  }
  advance(lexer);
  for (int32_t last = 0; last != '|' || lexer->lookahead != '}'; advance(lexer)) {
    if (at_end(lexer)) return accept(lexer, UNCLOSED);
    last = lexer->lookahead;
  }
  advance(lexer);
  return accept(lexer, QUASI_QUOTATION);
}

static bool scan_preprocessor_word(TSLexer *lexer) {
  static const char WORDS[][8] = {"include", "define", "undef", "if",    "ifdef",   "ifndef", "elif",
                                  "else",    "endif",  "line",  "error", "warning", "pragma"};
  char word[8] = {0};
  while (lexer->lookahead == ' ' || lexer->lookahead == '\t') advance(lexer);
  for (unsigned length = 0; is_name_part(lexer->lookahead); advance(lexer)) {
    if (length == sizeof word - 1) return false;
    word[length++] = (char)lexer->lookahead;
  }
  for (unsigned i = 0; i < sizeof WORDS / sizeof WORDS[0]; i++) {
    unsigned same = 0;
    while (same < sizeof word && word[same] == WORDS[i][same]) same++;
    if (same == sizeof word) return true;
  }
  return false;
}

// A #! line or a line for the C preprocessor, with its continuations. With a full stop it is Prolog.
static bool scan_preprocessor_line(TSLexer *lexer) {
  advance(lexer);
  const bool script = lexer->lookahead == '!';
  if (!script && !scan_preprocessor_word(lexer)) return false;
  accept(lexer, PREPROCESSOR_LINE);
  int32_t last = 0;
  while (!at_end(lexer)) {
    const int32_t c = lexer->lookahead;
    if (c == '\n' && (script || last != '\\')) break;
    advance(lexer);
    if (c == '\n') last = 0;
    if (is_space(c)) continue;
    last = c;
    lexer->mark_end(lexer);
  }
  return script || last != '.';
}

bool tree_sitter_prolog_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  (void)payload;
  (void)valid; // Every token is valid in every state.
  int32_t skipped = 0;
  while (is_space(lexer->lookahead)) {
    skipped = lexer->lookahead;
    lexer->advance(lexer, true);
  }
  switch (lexer->lookahead) {
    case '.':
      advance(lexer);
      return ends_full_stop(lexer) && accept(lexer, FULL_STOP);
    case '\'':
      return scan_quoted(lexer, QUOTED_ATOM);
    case '"':
      return scan_quoted(lexer, STRING);
    case '`':
      return scan_quoted(lexer, BACK_QUOTED);
    case '%':
      return scan_line_comment(lexer);
    case '/':
      return scan_block_comment(lexer);
    case '{':
      return scan_quasi_quotation(lexer);
    case '#':
      return (skipped == '\n' || (skipped == 0 && lexer->is_at_included_range_start(lexer))) &&
             scan_preprocessor_line(lexer);
    case 0:
      if (at_end(lexer)) return false;
      advance(lexer);
      return accept(lexer, NUL);
    default:
      return false;
  }
}

void *tree_sitter_prolog_external_scanner_create(void) { return NULL; }

void tree_sitter_prolog_external_scanner_destroy(void *payload) { (void)payload; }

unsigned tree_sitter_prolog_external_scanner_serialize(void *payload, char *buffer) {
  (void)payload;
  (void)buffer;
  return 0;
}

void tree_sitter_prolog_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  (void)payload;
  (void)buffer;
  (void)length;
}
