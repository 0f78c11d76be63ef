// The tokens that depend on what follows them: a full stop needs white space, and a command ends with its line.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
enum Token { FULL_STOP, MACRO_NAME, MACRO_PARAMETERS, PREPROC_TEXT, COMMAND_END, NO_OPERAND, NO_BRACKET, FLAW };

// The scanner's state: how far it is with mending the clause at hand.
typedef enum { WHOLE, AFTER_GAP, AFTER_FLAW } Clause;

static bool is_blank(int32_t c) { return c == ' ' || c == '\t' || c == '\v' || c == '\f'; }

static bool is_line_break(int32_t c) { return c == '\n' || c == '\r'; }

static bool is_space(int32_t c) { return is_blank(c) || is_line_break(c); }

static bool is_word(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

static bool at_line_end(TSLexer *lexer) { return lexer->eof(lexer) || is_line_break(lexer->lookahead); }

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static bool eat(TSLexer *lexer, int32_t c) {
  if (lexer->lookahead != c) return false;
  advance(lexer);
  return true;
}

static bool found(TSLexer *lexer, enum Token token) {
  lexer->result_symbol = token;
  return true;
}

// A full stop that comes too early gives what the clause lacks, then a flaw, then an empty full stop.
static bool scan_full_stop(Clause *clause, TSLexer *lexer, const bool *valid) {
  if (*clause == AFTER_FLAW) {
    *clause = WHOLE;
    return found(lexer, FULL_STOP);
  }
  while (is_space(lexer->lookahead)) skip(lexer);
  lexer->mark_end(lexer);
  if (!eat(lexer, '.') || !(lexer->eof(lexer) || is_space(lexer->lookahead))) return false;
  if (!valid[FULL_STOP]) {
    *clause = AFTER_GAP;
    return found(lexer, valid[NO_BRACKET] ? NO_BRACKET : NO_OPERAND);
  }
  lexer->mark_end(lexer);
  if (*clause == WHOLE) return found(lexer, FULL_STOP);
  *clause = AFTER_FLAW;
  return found(lexer, FLAW);
}

static bool scan_macro_name(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (!is_word(lexer->lookahead)) return false;
  while (is_word(lexer->lookahead)) advance(lexer);
  return found(lexer, MACRO_NAME);
}

static bool scan_macro_parameters(TSLexer *lexer) {
  while (!at_line_end(lexer) && !eat(lexer, ')')) advance(lexer);
  return found(lexer, MACRO_PARAMETERS);
}

static void finish_block_comment(TSLexer *lexer) {
  while (!lexer->eof(lexer)) {
    if (!eat(lexer, '*')) advance(lexer);
    else if (eat(lexer, '/')) return;
  }
}

// The rest of a command, up to a line comment or a line break that no backslash or block comment hides.
static bool scan_command_text(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  lexer->mark_end(lexer);
  enum Token token = COMMAND_END;
  int32_t quote = 0;
  while (!at_line_end(lexer)) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if (c == '\\') {
      if (eat(lexer, '\r')) eat(lexer, '\n');
      else if (!lexer->eof(lexer)) advance(lexer);
    } else if (quote) {
      if (c == quote) quote = 0;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else if (c == '/' && lexer->lookahead == '/') {
      break;
    } else if (c == '/' && eat(lexer, '*')) {
      finish_block_comment(lexer);
    }
    if (!is_blank(c)) {
      lexer->mark_end(lexer);
      token = PREPROC_TEXT;
    }
  }
  return found(lexer, token);
}

bool tree_sitter_flora_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  // After an error every token counts as valid. This comes first, since the parts of a command would match anything.
  if (valid[FULL_STOP] || valid[NO_OPERAND] || valid[NO_BRACKET]) return scan_full_stop(payload, lexer, valid);
  if (valid[MACRO_NAME]) return scan_macro_name(lexer);
  if (valid[MACRO_PARAMETERS] && lexer->lookahead == '(') return scan_macro_parameters(lexer);
  return valid[PREPROC_TEXT] && scan_command_text(lexer);
}

void *tree_sitter_flora_external_scanner_create(void) { return ts_calloc(1, sizeof(Clause)); }

void tree_sitter_flora_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_flora_external_scanner_serialize(void *payload, char *buffer) {
  Clause clause = *(Clause *)payload;
  buffer[0] = (char)clause;
  return clause == WHOLE ? 0 : 1;
}

void tree_sitter_flora_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  *(Clause *)payload = length == 0 ? WHOLE : (Clause)buffer[0];
}
