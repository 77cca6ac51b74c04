// The tokens that depend on what follows them on the line. The scanner keeps no state.
#include "tree_sitter/parser.h"

enum TokenType {
  END_OF_LINE,
  END_OF_FILE,
  REMARK,
  UNQUOTED_DATUM,
  IMAGE_TEXT,
  ASSIGNED_NAME,
  USING_KEYWORD,
  CONTROLS_FOLLOW,
  // No rule uses it, so it is valid only during error recovery. It keeps an error within its line.
  REST_OF_LINE,
};

// The start of a word, in upper case: enough to tell keywords apart.
typedef struct {
  char text[9];
  unsigned length;
} Word;

static bool between(int32_t c, int32_t first, int32_t last) { return c >= first && c <= last; }
static bool is_digit(int32_t c) { return between(c, '0', '9'); }
static bool is_ascii_letter(int32_t c) { return between(c, 'A', 'Z') || between(c, 'a', 'z'); }
static bool is_space(int32_t c) { return c == ' ' || c == '\t' || c == 0xA0 || c == 0x3000 || c == 0xFEFF; }

// Keep in step with `letter` in rules/expressions.js.
static bool is_letter(int32_t c) {
  return is_ascii_letter(c) || (between(c, 0xC0, 0x24F) && c != 0xD7 && c != 0xF7) || between(c, 0x391, 0x4FF) ||
         between(c, 0x3005, 0x3007) || between(c, 0x3041, 0x30FF) || between(c, 0x3400, 0x9FFF) ||
         between(c, 0xF900, 0xFAFF) || between(c, 0xFF66, 0xFF9F) || between(c, 0x20000, 0x3FFFF);
}

static bool continues_ascii_name(int32_t c) { return is_ascii_letter(c) || is_digit(c) || c == '_' || c == '$'; }

static bool continues_name(int32_t c) {
  return continues_ascii_name(c) || is_letter(c) || between(c, 0xFF10, 0xFF19) || between(c, 0xFF21, 0xFF3A) ||
         between(c, 0xFF41, 0xFF5A);
}

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }
static bool at_line_end(TSLexer *lexer) { return lexer->lookahead == '\n' || lexer->lookahead == '\r' || lexer->eof(lexer); }

static void pass_spaces(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) advance(lexer);
}

static void pass_rest_of_line(TSLexer *lexer) {
  while (!at_line_end(lexer)) advance(lexer);
}

static void pass_line_end(TSLexer *lexer) {
  if (lexer->lookahead == '\r') advance(lexer);
  if (lexer->lookahead == '\n') advance(lexer);
}

static bool accept(TSLexer *lexer, enum TokenType type) {
  lexer->result_symbol = type;
  return true;
}

static void read_word(TSLexer *lexer, Word *word, bool (*continues)(int32_t)) {
  while (continues(lexer->lookahead)) {
    int32_t c = lexer->lookahead;
    if (word->length < sizeof word->text) word->text[word->length] = between(c, 'a', 'z') ? c - 32 : c < 128 ? c : '?';
    word->length++;
    advance(lexer);
    if (c == '$') break;
  }
}

static bool is(const Word *word, const char *keyword) {
  unsigned index = 0;
  for (; keyword[index]; index++) {
    if (index >= word->length || word->text[index] != keyword[index]) return false;
  }
  return index == word->length;
}

// Passes an `&`, and the rest of the continuation if it starts one.
static bool pass_ampersand(TSLexer *lexer) {
  advance(lexer);
  pass_spaces(lexer);
  if (lexer->lookahead == '!') pass_rest_of_line(lexer);
  if (!at_line_end(lexer)) return false;
  pass_line_end(lexer);
  pass_spaces(lexer);
  if (lexer->lookahead == '&') advance(lexer);
  return true;
}

static void pass_gap(TSLexer *lexer) {
  pass_spaces(lexer);
  while (lexer->lookahead == '&' && pass_ampersand(lexer)) pass_spaces(lexer);
}

static bool at_statement_end(TSLexer *lexer) {
  return at_line_end(lexer) || lexer->lookahead == '!' || lexer->lookahead == '\'';
}

// Passes one string, continuation or character, and counts parentheses.
static void pass_item(TSLexer *lexer, int *depth) {
  int32_t c = lexer->lookahead;
  if (c == '&') {
    pass_ampersand(lexer);
    return;
  }
  advance(lexer);
  if (c == '(') ++*depth;
  if (c == ')') --*depth;
  if (c != '"') return;
  while (!at_line_end(lexer) && lexer->lookahead != '"') advance(lexer);
  if (lexer->lookahead == '"') advance(lexer);
}

static bool colon_follows(TSLexer *lexer) {
  int depth = 0;
  while (!at_statement_end(lexer)) {
    if (lexer->lookahead == ':' && depth == 0) return true;
    if (is_letter(lexer->lookahead)) {
      Word word = {.length = 0};
      read_word(lexer, &word, continues_name);
      if (is(&word, "ELSE")) return false;
    } else {
      pass_item(lexer, &depth);
    }
  }
  return false;
}

static bool equals_follows(TSLexer *lexer) {
  pass_gap(lexer);
  while (lexer->lookahead == '(') {
    int depth = 0;
    do pass_item(lexer, &depth);
    while (depth > 0 && !at_statement_end(lexer));
    pass_gap(lexer);
  }
  return lexer->lookahead == '=';
}

// After PRINT, USING is a keyword unless it can be a variable.
static bool format_follows(TSLexer *lexer) {
  pass_gap(lexer);
  if (lexer->lookahead == '(') return colon_follows(lexer);
  if (lexer->lookahead == '"' || is_digit(lexer->lookahead)) return true;
  Word word = {.length = 0};
  read_word(lexer, &word, continues_name);
  return word.length > 0 && !is(&word, "ELSE");
}

static bool scan_word(TSLexer *lexer, const bool *valid) {
  Word word = {.length = 0};
  lexer->mark_end(lexer);
  read_word(lexer, &word, continues_ascii_name);
  if (valid[REMARK] && is(&word, "REM")) {
    pass_rest_of_line(lexer);
    lexer->mark_end(lexer);
    return accept(lexer, REMARK);
  }
  read_word(lexer, &word, continues_name);
  if (valid[CONTROLS_FOLLOW]) {
    bool is_control = is(&word, "PROMPT") || is(&word, "TIMEOUT") || is(&word, "ELAPSED") || is(&word, "IF") ||
                      is(&word, "NOWAIT") || is(&word, "CLEAR");
    return is_control && colon_follows(lexer) && accept(lexer, CONTROLS_FOLLOW);
  }
  if (valid[ASSIGNED_NAME] && lexer->lookahead == '.') {
    advance(lexer);
    read_word(lexer, &word, continues_name);
  }
  lexer->mark_end(lexer);
  if (valid[USING_KEYWORD]) return is(&word, "USING") && format_follows(lexer) && accept(lexer, USING_KEYWORD);
  bool takes_condition = is(&word, "IF") || is(&word, "ELSEIF") || is(&word, "WHILE") || is(&word, "PRINT");
  return valid[ASSIGNED_NAME] && !takes_condition && equals_follows(lexer) && accept(lexer, ASSIGNED_NAME);
}

static bool scan_unquoted_datum(TSLexer *lexer) {
  bool found = false;
  while (!at_line_end(lexer) && lexer->lookahead != ',' && lexer->lookahead != '"' && lexer->lookahead != '!') {
    if (is_space(lexer->lookahead)) {
      advance(lexer);
      continue;
    }
    if (lexer->lookahead != '&') advance(lexer);
    else if (pass_ampersand(lexer)) break;
    lexer->mark_end(lexer);
    found = true;
  }
  return found && accept(lexer, UNQUOTED_DATUM);
}

bool tree_sitter_fullbasic_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  bool recovering = valid[REST_OF_LINE];
  if (valid[IMAGE_TEXT] && !recovering && !at_line_end(lexer)) {
    pass_rest_of_line(lexer);
    return accept(lexer, IMAGE_TEXT);
  }
  while (is_space(lexer->lookahead)) lexer->advance(lexer, true);
  if (lexer->eof(lexer)) return valid[END_OF_FILE] && !recovering && accept(lexer, END_OF_FILE);
  if (at_line_end(lexer)) {
    pass_line_end(lexer);
    return accept(lexer, END_OF_LINE);
  }
  if (recovering) {
    pass_rest_of_line(lexer);
    return accept(lexer, REST_OF_LINE);
  }
  if (valid[UNQUOTED_DATUM]) return scan_unquoted_datum(lexer);
  bool wants_word = valid[REMARK] || valid[ASSIGNED_NAME] || valid[USING_KEYWORD] || valid[CONTROLS_FOLLOW];
  return wants_word && is_letter(lexer->lookahead) && scan_word(lexer, valid);
}

void *tree_sitter_fullbasic_external_scanner_create(void) { return NULL; }
void tree_sitter_fullbasic_external_scanner_destroy(void *payload) {}
unsigned tree_sitter_fullbasic_external_scanner_serialize(void *payload, char *buffer) { return 0; }
void tree_sitter_fullbasic_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {}
