#include "tree_sitter/parser.h"

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#define LANGUAGE_VERSION 14
#define STATE_COUNT 212
#define LARGE_STATE_COUNT 2
#define SYMBOL_COUNT 109
#define ALIAS_COUNT 3
#define TOKEN_COUNT 52
#define EXTERNAL_TOKEN_COUNT 0
#define FIELD_COUNT 24
#define MAX_ALIAS_SEQUENCE_LENGTH 7
#define PRODUCTION_ID_COUNT 42

enum ts_symbol_identifiers {
  sym_identifier = 1,
  anon_sym_POUNDinclude = 2,
  anon_sym_POUNDlibrary = 3,
  anon_sym_COMMA = 4,
  anon_sym_PERSISTENT = 5,
  anon_sym_COLON_COLON = 6,
  anon_sym_LPAREN = 7,
  anon_sym_RPAREN = 8,
  anon_sym_MODES = 9,
  anon_sym_END = 10,
  anon_sym_REALLY = 11,
  anon_sym_IS = 12,
  anon_sym_B = 13,
  anon_sym_BOUND = 14,
  anon_sym_F = 15,
  anon_sym_FREE = 16,
  anon_sym_DET = 17,
  anon_sym_SEMIDET = 18,
  anon_sym_MULTI = 19,
  anon_sym_NONDET = 20,
  anon_sym_TYPE = 21,
  anon_sym_EQ = 22,
  anon_sym_PIPE = 23,
  anon_sym_AS = 24,
  anon_sym_LT = 25,
  anon_sym_GT = 26,
  anon_sym_LBRACK = 27,
  anon_sym_RBRACK = 28,
  anon_sym_COLON_DASH = 29,
  anon_sym_COLON = 30,
  anon_sym_DEFAULT = 31,
  anon_sym_EXISTS = 32,
  anon_sym_UNIQUE = 33,
  anon_sym_SEMI = 34,
  anon_sym_NOT = 35,
  anon_sym_TEST = 36,
  anon_sym_FINDALL = 37,
  anon_sym_COUNTALL = 38,
  anon_sym_LBRACE = 39,
  anon_sym_RBRACE = 40,
  sym_code_text = 41,
  sym_escape = 42,
  sym_java_class = 43,
  sym_parameter = 44,
  sym_variable = 45,
  sym_anonymous_variable = 46,
  sym_number = 47,
  sym_string = 48,
  sym_regexp = 49,
  sym_full_stop = 50,
  sym_comment = 51,
  sym_source_file = 52,
  sym_include = 53,
  sym_predicate_declaration = 54,
  sym_signature = 55,
  sym_modes = 56,
  sym_mode = 57,
  sym_bindings = 58,
  sym_binding = 59,
  sym_determinism = 60,
  sym_type_declaration = 61,
  sym_type_parameters = 62,
  sym__type = 63,
  sym__named_type = 64,
  sym_generic_type = 65,
  sym_strict_type = 66,
  sym_tuple_type = 67,
  sym_list_type = 68,
  sym_fact = 69,
  sym_rule = 70,
  sym_query = 71,
  sym_mode_switch = 72,
  sym_mode_case = 73,
  sym_default_case = 74,
  sym__expression = 75,
  sym_quantification = 76,
  sym_disjunction = 77,
  sym__disjunct = 78,
  sym_conjunction = 79,
  sym__goal = 80,
  sym_call = 81,
  sym_arguments = 82,
  sym_filter = 83,
  sym_aggregate = 84,
  sym__aggregated = 85,
  sym_parenthesized = 86,
  sym__term = 87,
  sym_compound = 88,
  sym_tuple = 89,
  sym_list = 90,
  sym_cast = 91,
  sym__simple_term = 92,
  sym__variable = 93,
  sym_quoted_code = 94,
  aux_sym_source_file_repeat1 = 95,
  aux_sym_predicate_declaration_repeat1 = 96,
  aux_sym_signature_repeat1 = 97,
  aux_sym_modes_repeat1 = 98,
  aux_sym_bindings_repeat1 = 99,
  aux_sym_type_declaration_repeat1 = 100,
  aux_sym_type_parameters_repeat1 = 101,
  aux_sym_mode_switch_repeat1 = 102,
  aux_sym_mode_case_repeat1 = 103,
  aux_sym_quantification_repeat1 = 104,
  aux_sym_disjunction_repeat1 = 105,
  aux_sym_conjunction_repeat1 = 106,
  aux_sym_arguments_repeat1 = 107,
  aux_sym_quoted_code_repeat1 = 108,
  alias_sym_type_arguments = 109,
  alias_sym_type_identifier = 110,
  alias_sym_type_variable = 111,
};

static const char * const ts_symbol_names[] = {
  [ts_builtin_sym_end] = "end",
  [sym_identifier] = "identifier",
  [anon_sym_POUNDinclude] = "#include",
  [anon_sym_POUNDlibrary] = "#library",
  [anon_sym_COMMA] = ",",
  [anon_sym_PERSISTENT] = "PERSISTENT",
  [anon_sym_COLON_COLON] = "::",
  [anon_sym_LPAREN] = "(",
  [anon_sym_RPAREN] = ")",
  [anon_sym_MODES] = "MODES",
  [anon_sym_END] = "END",
  [anon_sym_REALLY] = "REALLY",
  [anon_sym_IS] = "IS",
  [anon_sym_B] = "B",
  [anon_sym_BOUND] = "BOUND",
  [anon_sym_F] = "F",
  [anon_sym_FREE] = "FREE",
  [anon_sym_DET] = "DET",
  [anon_sym_SEMIDET] = "SEMIDET",
  [anon_sym_MULTI] = "MULTI",
  [anon_sym_NONDET] = "NONDET",
  [anon_sym_TYPE] = "TYPE",
  [anon_sym_EQ] = "=",
  [anon_sym_PIPE] = "|",
  [anon_sym_AS] = "AS",
  [anon_sym_LT] = "<",
  [anon_sym_GT] = ">",
  [anon_sym_LBRACK] = "[",
  [anon_sym_RBRACK] = "]",
  [anon_sym_COLON_DASH] = ":-",
  [anon_sym_COLON] = ":",
  [anon_sym_DEFAULT] = "DEFAULT",
  [anon_sym_EXISTS] = "EXISTS",
  [anon_sym_UNIQUE] = "UNIQUE",
  [anon_sym_SEMI] = ";",
  [anon_sym_NOT] = "NOT",
  [anon_sym_TEST] = "TEST",
  [anon_sym_FINDALL] = "FINDALL",
  [anon_sym_COUNTALL] = "COUNTALL",
  [anon_sym_LBRACE] = "{",
  [anon_sym_RBRACE] = "}",
  [sym_code_text] = "code_text",
  [sym_escape] = "escape",
  [sym_java_class] = "java_class",
  [sym_parameter] = "parameter",
  [sym_variable] = "variable",
  [sym_anonymous_variable] = "anonymous_variable",
  [sym_number] = "number",
  [sym_string] = "string",
  [sym_regexp] = "regexp",
  [sym_full_stop] = "full_stop",
  [sym_comment] = "comment",
  [sym_source_file] = "source_file",
  [sym_include] = "include",
  [sym_predicate_declaration] = "predicate_declaration",
  [sym_signature] = "signature",
  [sym_modes] = "modes",
  [sym_mode] = "mode",
  [sym_bindings] = "bindings",
  [sym_binding] = "binding",
  [sym_determinism] = "determinism",
  [sym_type_declaration] = "type_declaration",
  [sym_type_parameters] = "type_parameters",
  [sym__type] = "_type",
  [sym__named_type] = "_named_type",
  [sym_generic_type] = "generic_type",
  [sym_strict_type] = "strict_type",
  [sym_tuple_type] = "tuple_type",
  [sym_list_type] = "list_type",
  [sym_fact] = "fact",
  [sym_rule] = "rule",
  [sym_query] = "query",
  [sym_mode_switch] = "mode_switch",
  [sym_mode_case] = "mode_case",
  [sym_default_case] = "default_case",
  [sym__expression] = "_expression",
  [sym_quantification] = "quantification",
  [sym_disjunction] = "disjunction",
  [sym__disjunct] = "_disjunct",
  [sym_conjunction] = "conjunction",
  [sym__goal] = "_goal",
  [sym_call] = "call",
  [sym_arguments] = "arguments",
  [sym_filter] = "filter",
  [sym_aggregate] = "aggregate",
  [sym__aggregated] = "arguments",
  [sym_parenthesized] = "parenthesized",
  [sym__term] = "_term",
  [sym_compound] = "compound",
  [sym_tuple] = "tuple",
  [sym_list] = "list",
  [sym_cast] = "cast",
  [sym__simple_term] = "_simple_term",
  [sym__variable] = "_variable",
  [sym_quoted_code] = "quoted_code",
  [aux_sym_source_file_repeat1] = "source_file_repeat1",
  [aux_sym_predicate_declaration_repeat1] = "predicate_declaration_repeat1",
  [aux_sym_signature_repeat1] = "signature_repeat1",
  [aux_sym_modes_repeat1] = "modes_repeat1",
  [aux_sym_bindings_repeat1] = "bindings_repeat1",
  [aux_sym_type_declaration_repeat1] = "type_declaration_repeat1",
  [aux_sym_type_parameters_repeat1] = "type_parameters_repeat1",
  [aux_sym_mode_switch_repeat1] = "mode_switch_repeat1",
  [aux_sym_mode_case_repeat1] = "mode_case_repeat1",
  [aux_sym_quantification_repeat1] = "quantification_repeat1",
  [aux_sym_disjunction_repeat1] = "disjunction_repeat1",
  [aux_sym_conjunction_repeat1] = "conjunction_repeat1",
  [aux_sym_arguments_repeat1] = "arguments_repeat1",
  [aux_sym_quoted_code_repeat1] = "quoted_code_repeat1",
  [alias_sym_type_arguments] = "type_arguments",
  [alias_sym_type_identifier] = "type_identifier",
  [alias_sym_type_variable] = "type_variable",
};

static const TSSymbol ts_symbol_map[] = {
  [ts_builtin_sym_end] = ts_builtin_sym_end,
  [sym_identifier] = sym_identifier,
  [anon_sym_POUNDinclude] = anon_sym_POUNDinclude,
  [anon_sym_POUNDlibrary] = anon_sym_POUNDlibrary,
  [anon_sym_COMMA] = anon_sym_COMMA,
  [anon_sym_PERSISTENT] = anon_sym_PERSISTENT,
  [anon_sym_COLON_COLON] = anon_sym_COLON_COLON,
  [anon_sym_LPAREN] = anon_sym_LPAREN,
  [anon_sym_RPAREN] = anon_sym_RPAREN,
  [anon_sym_MODES] = anon_sym_MODES,
  [anon_sym_END] = anon_sym_END,
  [anon_sym_REALLY] = anon_sym_REALLY,
  [anon_sym_IS] = anon_sym_IS,
  [anon_sym_B] = anon_sym_B,
  [anon_sym_BOUND] = anon_sym_BOUND,
  [anon_sym_F] = anon_sym_F,
  [anon_sym_FREE] = anon_sym_FREE,
  [anon_sym_DET] = anon_sym_DET,
  [anon_sym_SEMIDET] = anon_sym_SEMIDET,
  [anon_sym_MULTI] = anon_sym_MULTI,
  [anon_sym_NONDET] = anon_sym_NONDET,
  [anon_sym_TYPE] = anon_sym_TYPE,
  [anon_sym_EQ] = anon_sym_EQ,
  [anon_sym_PIPE] = anon_sym_PIPE,
  [anon_sym_AS] = anon_sym_AS,
  [anon_sym_LT] = anon_sym_LT,
  [anon_sym_GT] = anon_sym_GT,
  [anon_sym_LBRACK] = anon_sym_LBRACK,
  [anon_sym_RBRACK] = anon_sym_RBRACK,
  [anon_sym_COLON_DASH] = anon_sym_COLON_DASH,
  [anon_sym_COLON] = anon_sym_COLON,
  [anon_sym_DEFAULT] = anon_sym_DEFAULT,
  [anon_sym_EXISTS] = anon_sym_EXISTS,
  [anon_sym_UNIQUE] = anon_sym_UNIQUE,
  [anon_sym_SEMI] = anon_sym_SEMI,
  [anon_sym_NOT] = anon_sym_NOT,
  [anon_sym_TEST] = anon_sym_TEST,
  [anon_sym_FINDALL] = anon_sym_FINDALL,
  [anon_sym_COUNTALL] = anon_sym_COUNTALL,
  [anon_sym_LBRACE] = anon_sym_LBRACE,
  [anon_sym_RBRACE] = anon_sym_RBRACE,
  [sym_code_text] = sym_code_text,
  [sym_escape] = sym_escape,
  [sym_java_class] = sym_java_class,
  [sym_parameter] = sym_parameter,
  [sym_variable] = sym_variable,
  [sym_anonymous_variable] = sym_anonymous_variable,
  [sym_number] = sym_number,
  [sym_string] = sym_string,
  [sym_regexp] = sym_regexp,
  [sym_full_stop] = sym_full_stop,
  [sym_comment] = sym_comment,
  [sym_source_file] = sym_source_file,
  [sym_include] = sym_include,
  [sym_predicate_declaration] = sym_predicate_declaration,
  [sym_signature] = sym_signature,
  [sym_modes] = sym_modes,
  [sym_mode] = sym_mode,
  [sym_bindings] = sym_bindings,
  [sym_binding] = sym_binding,
  [sym_determinism] = sym_determinism,
  [sym_type_declaration] = sym_type_declaration,
  [sym_type_parameters] = sym_type_parameters,
  [sym__type] = sym__type,
  [sym__named_type] = sym__named_type,
  [sym_generic_type] = sym_generic_type,
  [sym_strict_type] = sym_strict_type,
  [sym_tuple_type] = sym_tuple_type,
  [sym_list_type] = sym_list_type,
  [sym_fact] = sym_fact,
  [sym_rule] = sym_rule,
  [sym_query] = sym_query,
  [sym_mode_switch] = sym_mode_switch,
  [sym_mode_case] = sym_mode_case,
  [sym_default_case] = sym_default_case,
  [sym__expression] = sym__expression,
  [sym_quantification] = sym_quantification,
  [sym_disjunction] = sym_disjunction,
  [sym__disjunct] = sym__disjunct,
  [sym_conjunction] = sym_conjunction,
  [sym__goal] = sym__goal,
  [sym_call] = sym_call,
  [sym_arguments] = sym_arguments,
  [sym_filter] = sym_filter,
  [sym_aggregate] = sym_aggregate,
  [sym__aggregated] = sym_arguments,
  [sym_parenthesized] = sym_parenthesized,
  [sym__term] = sym__term,
  [sym_compound] = sym_compound,
  [sym_tuple] = sym_tuple,
  [sym_list] = sym_list,
  [sym_cast] = sym_cast,
  [sym__simple_term] = sym__simple_term,
  [sym__variable] = sym__variable,
  [sym_quoted_code] = sym_quoted_code,
  [aux_sym_source_file_repeat1] = aux_sym_source_file_repeat1,
  [aux_sym_predicate_declaration_repeat1] = aux_sym_predicate_declaration_repeat1,
  [aux_sym_signature_repeat1] = aux_sym_signature_repeat1,
  [aux_sym_modes_repeat1] = aux_sym_modes_repeat1,
  [aux_sym_bindings_repeat1] = aux_sym_bindings_repeat1,
  [aux_sym_type_declaration_repeat1] = aux_sym_type_declaration_repeat1,
  [aux_sym_type_parameters_repeat1] = aux_sym_type_parameters_repeat1,
  [aux_sym_mode_switch_repeat1] = aux_sym_mode_switch_repeat1,
  [aux_sym_mode_case_repeat1] = aux_sym_mode_case_repeat1,
  [aux_sym_quantification_repeat1] = aux_sym_quantification_repeat1,
  [aux_sym_disjunction_repeat1] = aux_sym_disjunction_repeat1,
  [aux_sym_conjunction_repeat1] = aux_sym_conjunction_repeat1,
  [aux_sym_arguments_repeat1] = aux_sym_arguments_repeat1,
  [aux_sym_quoted_code_repeat1] = aux_sym_quoted_code_repeat1,
  [alias_sym_type_arguments] = alias_sym_type_arguments,
  [alias_sym_type_identifier] = alias_sym_type_identifier,
  [alias_sym_type_variable] = alias_sym_type_variable,
};

static const TSSymbolMetadata ts_symbol_metadata[] = {
  [ts_builtin_sym_end] = {
    .visible = false,
    .named = true,
  },
  [sym_identifier] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_POUNDinclude] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_POUNDlibrary] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COMMA] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PERSISTENT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COLON_COLON] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LPAREN] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RPAREN] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_MODES] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_END] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_REALLY] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_IS] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_B] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_BOUND] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_F] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_FREE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DET] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_SEMIDET] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_MULTI] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_NONDET] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_TYPE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PIPE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_AS] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_GT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COLON_DASH] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COLON] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DEFAULT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_EXISTS] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_UNIQUE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_SEMI] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_NOT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_TEST] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_FINDALL] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COUNTALL] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LBRACE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RBRACE] = {
    .visible = true,
    .named = false,
  },
  [sym_code_text] = {
    .visible = true,
    .named = true,
  },
  [sym_escape] = {
    .visible = true,
    .named = true,
  },
  [sym_java_class] = {
    .visible = true,
    .named = true,
  },
  [sym_parameter] = {
    .visible = true,
    .named = true,
  },
  [sym_variable] = {
    .visible = true,
    .named = true,
  },
  [sym_anonymous_variable] = {
    .visible = true,
    .named = true,
  },
  [sym_number] = {
    .visible = true,
    .named = true,
  },
  [sym_string] = {
    .visible = true,
    .named = true,
  },
  [sym_regexp] = {
    .visible = true,
    .named = true,
  },
  [sym_full_stop] = {
    .visible = true,
    .named = true,
  },
  [sym_comment] = {
    .visible = true,
    .named = true,
  },
  [sym_source_file] = {
    .visible = true,
    .named = true,
  },
  [sym_include] = {
    .visible = true,
    .named = true,
  },
  [sym_predicate_declaration] = {
    .visible = true,
    .named = true,
  },
  [sym_signature] = {
    .visible = true,
    .named = true,
  },
  [sym_modes] = {
    .visible = true,
    .named = true,
  },
  [sym_mode] = {
    .visible = true,
    .named = true,
  },
  [sym_bindings] = {
    .visible = true,
    .named = true,
  },
  [sym_binding] = {
    .visible = true,
    .named = true,
  },
  [sym_determinism] = {
    .visible = true,
    .named = true,
  },
  [sym_type_declaration] = {
    .visible = true,
    .named = true,
  },
  [sym_type_parameters] = {
    .visible = true,
    .named = true,
  },
  [sym__type] = {
    .visible = false,
    .named = true,
  },
  [sym__named_type] = {
    .visible = false,
    .named = true,
  },
  [sym_generic_type] = {
    .visible = true,
    .named = true,
  },
  [sym_strict_type] = {
    .visible = true,
    .named = true,
  },
  [sym_tuple_type] = {
    .visible = true,
    .named = true,
  },
  [sym_list_type] = {
    .visible = true,
    .named = true,
  },
  [sym_fact] = {
    .visible = true,
    .named = true,
  },
  [sym_rule] = {
    .visible = true,
    .named = true,
  },
  [sym_query] = {
    .visible = true,
    .named = true,
  },
  [sym_mode_switch] = {
    .visible = true,
    .named = true,
  },
  [sym_mode_case] = {
    .visible = true,
    .named = true,
  },
  [sym_default_case] = {
    .visible = true,
    .named = true,
  },
  [sym__expression] = {
    .visible = false,
    .named = true,
  },
  [sym_quantification] = {
    .visible = true,
    .named = true,
  },
  [sym_disjunction] = {
    .visible = true,
    .named = true,
  },
  [sym__disjunct] = {
    .visible = false,
    .named = true,
  },
  [sym_conjunction] = {
    .visible = true,
    .named = true,
  },
  [sym__goal] = {
    .visible = false,
    .named = true,
  },
  [sym_call] = {
    .visible = true,
    .named = true,
  },
  [sym_arguments] = {
    .visible = true,
    .named = true,
  },
  [sym_filter] = {
    .visible = true,
    .named = true,
  },
  [sym_aggregate] = {
    .visible = true,
    .named = true,
  },
  [sym__aggregated] = {
    .visible = true,
    .named = true,
  },
  [sym_parenthesized] = {
    .visible = true,
    .named = true,
  },
  [sym__term] = {
    .visible = false,
    .named = true,
  },
  [sym_compound] = {
    .visible = true,
    .named = true,
  },
  [sym_tuple] = {
    .visible = true,
    .named = true,
  },
  [sym_list] = {
    .visible = true,
    .named = true,
  },
  [sym_cast] = {
    .visible = true,
    .named = true,
  },
  [sym__simple_term] = {
    .visible = false,
    .named = true,
  },
  [sym__variable] = {
    .visible = false,
    .named = true,
  },
  [sym_quoted_code] = {
    .visible = true,
    .named = true,
  },
  [aux_sym_source_file_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_predicate_declaration_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_signature_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_modes_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_bindings_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_type_declaration_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_type_parameters_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_mode_switch_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_mode_case_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_quantification_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_disjunction_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_conjunction_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_arguments_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_quoted_code_repeat1] = {
    .visible = false,
    .named = false,
  },
  [alias_sym_type_arguments] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_type_identifier] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_type_variable] = {
    .visible = true,
    .named = true,
  },
};

enum ts_field_identifiers {
  field_arguments = 1,
  field_bindings = 2,
  field_body = 3,
  field_constructor = 4,
  field_determinism = 5,
  field_function = 6,
  field_goal = 7,
  field_head = 8,
  field_member = 9,
  field_modes = 10,
  field_name = 11,
  field_operand = 12,
  field_operator = 13,
  field_parameters = 14,
  field_path = 15,
  field_quantifier = 16,
  field_representation = 17,
  field_result = 18,
  field_signature = 19,
  field_tail = 20,
  field_template = 21,
  field_type = 22,
  field_value = 23,
  field_variable = 24,
};

static const char * const ts_field_names[] = {
  [0] = NULL,
  [field_arguments] = "arguments",
  [field_bindings] = "bindings",
  [field_body] = "body",
  [field_constructor] = "constructor",
  [field_determinism] = "determinism",
  [field_function] = "function",
  [field_goal] = "goal",
  [field_head] = "head",
  [field_member] = "member",
  [field_modes] = "modes",
  [field_name] = "name",
  [field_operand] = "operand",
  [field_operator] = "operator",
  [field_parameters] = "parameters",
  [field_path] = "path",
  [field_quantifier] = "quantifier",
  [field_representation] = "representation",
  [field_result] = "result",
  [field_signature] = "signature",
  [field_tail] = "tail",
  [field_template] = "template",
  [field_type] = "type",
  [field_value] = "value",
  [field_variable] = "variable",
};

static const TSFieldMapSlice ts_field_map_slices[PRODUCTION_ID_COUNT] = {
  [1] = {.index = 0, .length = 1},
  [2] = {.index = 1, .length = 2},
  [3] = {.index = 3, .length = 2},
  [4] = {.index = 5, .length = 1},
  [5] = {.index = 6, .length = 2},
  [6] = {.index = 8, .length = 5},
  [7] = {.index = 13, .length = 1},
  [8] = {.index = 14, .length = 1},
  [11] = {.index = 15, .length = 3},
  [12] = {.index = 18, .length = 3},
  [13] = {.index = 21, .length = 2},
  [14] = {.index = 23, .length = 2},
  [15] = {.index = 25, .length = 2},
  [16] = {.index = 27, .length = 2},
  [17] = {.index = 29, .length = 2},
  [18] = {.index = 31, .length = 3},
  [19] = {.index = 34, .length = 4},
  [20] = {.index = 38, .length = 1},
  [21] = {.index = 39, .length = 2},
  [22] = {.index = 41, .length = 3},
  [24] = {.index = 44, .length = 3},
  [25] = {.index = 47, .length = 3},
  [26] = {.index = 50, .length = 1},
  [27] = {.index = 51, .length = 3},
  [28] = {.index = 54, .length = 2},
  [29] = {.index = 56, .length = 2},
  [30] = {.index = 58, .length = 4},
  [31] = {.index = 62, .length = 1},
  [32] = {.index = 63, .length = 2},
  [33] = {.index = 65, .length = 4},
  [34] = {.index = 69, .length = 4},
  [35] = {.index = 73, .length = 2},
  [36] = {.index = 75, .length = 2},
  [37] = {.index = 77, .length = 1},
  [38] = {.index = 78, .length = 2},
  [39] = {.index = 80, .length = 1},
  [40] = {.index = 81, .length = 1},
  [41] = {.index = 82, .length = 3},
};

static const TSFieldMapEntry ts_field_map_entries[] = {
  [0] =
    {field_path, 1},
  [1] =
    {field_name, 0},
    {field_signature, 1},
  [3] =
    {field_arguments, 1},
    {field_function, 0},
  [5] =
    {field_head, 0},
  [6] =
    {field_operand, 1},
    {field_operator, 0},
  [8] =
    {field_arguments, 1},
    {field_goal, 1, .inherited = true},
    {field_operator, 0},
    {field_result, 1, .inherited = true},
    {field_template, 1, .inherited = true},
  [13] =
    {field_body, 1},
  [14] =
    {field_name, 1},
  [15] =
    {field_modes, 2},
    {field_name, 0},
    {field_signature, 1},
  [18] =
    {field_name, 0},
    {field_name, 1, .inherited = true},
    {field_signature, 2},
  [21] =
    {field_name, 0, .inherited = true},
    {field_name, 1, .inherited = true},
  [23] =
    {field_member, 3},
    {field_name, 1},
  [25] =
    {field_name, 1},
    {field_representation, 3},
  [27] =
    {field_arguments, 1},
    {field_name, 0},
  [29] =
    {field_arguments, 1},
    {field_constructor, 0},
  [31] =
    {field_modes, 3},
    {field_name, 0},
    {field_signature, 1},
  [34] =
    {field_modes, 3},
    {field_name, 0},
    {field_name, 1, .inherited = true},
    {field_signature, 2},
  [38] =
    {field_variable, 0},
  [39] =
    {field_body, 2},
    {field_head, 0},
  [41] =
    {field_member, 3},
    {field_member, 4, .inherited = true},
    {field_name, 1},
  [44] =
    {field_member, 4},
    {field_name, 1},
    {field_parameters, 2},
  [47] =
    {field_name, 1},
    {field_parameters, 2},
    {field_representation, 4},
  [50] =
    {field_variable, 1},
  [51] =
    {field_body, 3},
    {field_quantifier, 0},
    {field_variable, 1},
  [54] =
    {field_variable, 0, .inherited = true},
    {field_variable, 1, .inherited = true},
  [56] =
    {field_type, 2},
    {field_value, 0},
  [58] =
    {field_modes, 4},
    {field_name, 0},
    {field_name, 1, .inherited = true},
    {field_signature, 2},
  [62] =
    {field_member, 1},
  [63] =
    {field_member, 0, .inherited = true},
    {field_member, 1, .inherited = true},
  [65] =
    {field_member, 4},
    {field_member, 5, .inherited = true},
    {field_name, 1},
    {field_parameters, 2},
  [69] =
    {field_body, 4},
    {field_quantifier, 0},
    {field_variable, 1},
    {field_variable, 2, .inherited = true},
  [73] =
    {field_bindings, 0},
    {field_determinism, 2},
  [75] =
    {field_body, 3},
    {field_variable, 1, .inherited = true},
  [77] =
    {field_tail, 3},
  [78] =
    {field_bindings, 0},
    {field_determinism, 3},
  [80] =
    {field_body, 2},
  [81] =
    {field_tail, 4},
  [82] =
    {field_goal, 1},
    {field_result, 5},
    {field_template, 3},
};

static const TSSymbol ts_alias_sequences[PRODUCTION_ID_COUNT][MAX_ALIAS_SEQUENCE_LENGTH] = {
  [0] = {0},
  [9] = {
    [0] = alias_sym_type_identifier,
  },
  [10] = {
    [0] = alias_sym_type_variable,
  },
  [14] = {
    [1] = alias_sym_type_identifier,
  },
  [15] = {
    [1] = alias_sym_type_identifier,
  },
  [16] = {
    [0] = alias_sym_type_identifier,
    [1] = alias_sym_type_arguments,
  },
  [22] = {
    [1] = alias_sym_type_identifier,
  },
  [23] = {
    [1] = alias_sym_type_variable,
  },
  [24] = {
    [1] = alias_sym_type_identifier,
  },
  [25] = {
    [1] = alias_sym_type_identifier,
  },
  [29] = {
    [2] = alias_sym_type_identifier,
  },
  [33] = {
    [1] = alias_sym_type_identifier,
  },
};

static const uint16_t ts_non_terminal_alias_map[] = {
  sym_tuple_type, 2,
    sym_tuple_type,
    alias_sym_type_arguments,
  0,
};

static const TSStateId ts_primary_state_ids[STATE_COUNT] = {
  [0] = 0,
  [1] = 1,
  [2] = 2,
  [3] = 3,
  [4] = 4,
  [5] = 5,
  [6] = 6,
  [7] = 7,
  [8] = 8,
  [9] = 9,
  [10] = 10,
  [11] = 11,
  [12] = 12,
  [13] = 13,
  [14] = 14,
  [15] = 15,
  [16] = 16,
  [17] = 17,
  [18] = 18,
  [19] = 19,
  [20] = 20,
  [21] = 21,
  [22] = 22,
  [23] = 23,
  [24] = 24,
  [25] = 25,
  [26] = 26,
  [27] = 27,
  [28] = 28,
  [29] = 29,
  [30] = 30,
  [31] = 31,
  [32] = 32,
  [33] = 33,
  [34] = 34,
  [35] = 35,
  [36] = 36,
  [37] = 37,
  [38] = 38,
  [39] = 39,
  [40] = 40,
  [41] = 41,
  [42] = 42,
  [43] = 43,
  [44] = 44,
  [45] = 45,
  [46] = 46,
  [47] = 47,
  [48] = 48,
  [49] = 49,
  [50] = 50,
  [51] = 51,
  [52] = 52,
  [53] = 53,
  [54] = 54,
  [55] = 54,
  [56] = 52,
  [57] = 57,
  [58] = 58,
  [59] = 59,
  [60] = 60,
  [61] = 61,
  [62] = 62,
  [63] = 63,
  [64] = 64,
  [65] = 65,
  [66] = 66,
  [67] = 67,
  [68] = 68,
  [69] = 69,
  [70] = 70,
  [71] = 71,
  [72] = 72,
  [73] = 73,
  [74] = 74,
  [75] = 75,
  [76] = 76,
  [77] = 77,
  [78] = 78,
  [79] = 79,
  [80] = 80,
  [81] = 81,
  [82] = 82,
  [83] = 83,
  [84] = 84,
  [85] = 85,
  [86] = 86,
  [87] = 87,
  [88] = 88,
  [89] = 89,
  [90] = 90,
  [91] = 91,
  [92] = 92,
  [93] = 93,
  [94] = 94,
  [95] = 95,
  [96] = 96,
  [97] = 92,
  [98] = 98,
  [99] = 99,
  [100] = 100,
  [101] = 101,
  [102] = 102,
  [103] = 103,
  [104] = 104,
  [105] = 105,
  [106] = 93,
  [107] = 107,
  [108] = 108,
  [109] = 109,
  [110] = 110,
  [111] = 111,
  [112] = 112,
  [113] = 113,
  [114] = 114,
  [115] = 115,
  [116] = 116,
  [117] = 117,
  [118] = 118,
  [119] = 119,
  [120] = 120,
  [121] = 121,
  [122] = 122,
  [123] = 123,
  [124] = 124,
  [125] = 125,
  [126] = 126,
  [127] = 127,
  [128] = 128,
  [129] = 129,
  [130] = 130,
  [131] = 131,
  [132] = 132,
  [133] = 133,
  [134] = 134,
  [135] = 135,
  [136] = 136,
  [137] = 137,
  [138] = 138,
  [139] = 139,
  [140] = 140,
  [141] = 141,
  [142] = 142,
  [143] = 143,
  [144] = 144,
  [145] = 145,
  [146] = 146,
  [147] = 147,
  [148] = 148,
  [149] = 149,
  [150] = 150,
  [151] = 151,
  [152] = 152,
  [153] = 153,
  [154] = 154,
  [155] = 155,
  [156] = 156,
  [157] = 157,
  [158] = 158,
  [159] = 159,
  [160] = 160,
  [161] = 161,
  [162] = 162,
  [163] = 163,
  [164] = 164,
  [165] = 165,
  [166] = 166,
  [167] = 167,
  [168] = 168,
  [169] = 169,
  [170] = 170,
  [171] = 171,
  [172] = 172,
  [173] = 173,
  [174] = 174,
  [175] = 175,
  [176] = 176,
  [177] = 177,
  [178] = 178,
  [179] = 179,
  [180] = 180,
  [181] = 181,
  [182] = 182,
  [183] = 183,
  [184] = 184,
  [185] = 185,
  [186] = 186,
  [187] = 187,
  [188] = 188,
  [189] = 189,
  [190] = 190,
  [191] = 191,
  [192] = 192,
  [193] = 193,
  [194] = 194,
  [195] = 195,
  [196] = 196,
  [197] = 197,
  [198] = 198,
  [199] = 199,
  [200] = 200,
  [201] = 201,
  [202] = 202,
  [203] = 203,
  [204] = 204,
  [205] = 205,
  [206] = 206,
  [207] = 207,
  [208] = 208,
  [209] = 209,
  [210] = 210,
  [211] = 211,
};

static TSCharacterRange sym_identifier_character_set_1[] = {
  {'#', '$'}, {'*', '+'}, {'.', '.'}, {'0', '9'}, {'A', 'Z'}, {'\\', '\\'}, {'_', '_'}, {'a', 'z'},
  {0xc0, 0xfefe},
};

static bool ts_lex(TSLexer *lexer, TSStateId state) {
  START_LEXER();
  eof = lexer->eof(lexer);
  switch (state) {
    case 0:
      if (eof) ADVANCE(43);
      ADVANCE_MAP(
        '!', 14,
        '"', 2,
        '#', 98,
        '\'', 3,
        '(', 50,
        ')', 51,
        ',', 48,
        '-', 10,
        '.', 115,
        '/', 6,
        '0', 106,
        ':', 60,
        ';', 61,
        '<', 54,
        '=', 52,
        '>', 55,
        '?', 103,
        '[', 56,
        '\\', 16,
        ']', 57,
        '{', 62,
        '|', 53,
        '}', 63,
      );
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) SKIP(0);
      if (('1' <= lookahead && lookahead <= '9')) ADVANCE(107);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(97);
      END_STATE();
    case 1:
      ADVANCE_MAP(
        '!', 14,
        '"', 2,
        '#', 99,
        '\'', 3,
        ')', 51,
        '-', 10,
        '.', 25,
        '/', 6,
        '0', 106,
        '<', 54,
        '>', 55,
        '?', 104,
        '[', 56,
        '\\', 16,
        ']', 57,
        '{', 62,
      );
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) SKIP(1);
      if (('1' <= lookahead && lookahead <= '9')) ADVANCE(107);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(97);
      END_STATE();
    case 2:
      if (lookahead == '"') ADVANCE(111);
      if (lookahead == '\\') ADVANCE(40);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(2);
      END_STATE();
    case 3:
      if (lookahead == '\'') ADVANCE(111);
      if (lookahead == '\\') ADVANCE(41);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(3);
      END_STATE();
    case 4:
      ADVANCE_MAP(
        '(', 50,
        ')', 51,
        ',', 48,
        '.', 114,
        '/', 5,
        ':', 59,
        ';', 61,
        '<', 54,
        '=', 52,
        '>', 55,
        '?', 104,
        '[', 56,
        '\\', 16,
        '|', 53,
      );
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) SKIP(4);
      if (lookahead == '#' ||
          lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(97);
      END_STATE();
    case 5:
      if (lookahead == '*') ADVANCE(8);
      if (lookahead == '/') ADVANCE(117);
      END_STATE();
    case 6:
      if (lookahead == '*') ADVANCE(8);
      if (lookahead == '/') ADVANCE(117);
      if (lookahead == '\\') ADVANCE(11);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(12);
      END_STATE();
    case 7:
      if (lookahead == '*') ADVANCE(7);
      if (lookahead == '/') ADVANCE(116);
      if (lookahead != 0) ADVANCE(8);
      END_STATE();
    case 8:
      if (lookahead == '*') ADVANCE(7);
      if (lookahead != 0) ADVANCE(8);
      END_STATE();
    case 9:
      if (lookahead == '-') ADVANCE(58);
      if (lookahead == ':') ADVANCE(49);
      END_STATE();
    case 10:
      if (lookahead == '.') ADVANCE(25);
      if (lookahead == '0') ADVANCE(106);
      if (('1' <= lookahead && lookahead <= '9')) ADVANCE(107);
      END_STATE();
    case 11:
      if (lookahead == '/') ADVANCE(113);
      if (lookahead == '\\') ADVANCE(11);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(12);
      END_STATE();
    case 12:
      if (lookahead == '/') ADVANCE(112);
      if (lookahead == '\\') ADVANCE(11);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(12);
      END_STATE();
    case 13:
      if (lookahead == '/') ADVANCE(64);
      if (lookahead == '?') ADVANCE(103);
      if (lookahead == '{') ADVANCE(62);
      if (lookahead == '}') ADVANCE(63);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) ADVANCE(67);
      if (lookahead != 0) ADVANCE(69);
      END_STATE();
    case 14:
      if (lookahead == '\\') ADVANCE(18);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(101);
      END_STATE();
    case 15:
      if (lookahead == ']') ADVANCE(100);
      END_STATE();
    case 16:
      if (lookahead == 'u') ADVANCE(17);
      END_STATE();
    case 17:
      if (lookahead == 'u') ADVANCE(17);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(36);
      END_STATE();
    case 18:
      if (lookahead == 'u') ADVANCE(19);
      END_STATE();
    case 19:
      if (lookahead == 'u') ADVANCE(19);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(37);
      END_STATE();
    case 20:
      if (lookahead == 'u') ADVANCE(21);
      END_STATE();
    case 21:
      if (lookahead == 'u') ADVANCE(21);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(38);
      END_STATE();
    case 22:
      if (lookahead == 'u') ADVANCE(23);
      END_STATE();
    case 23:
      if (lookahead == 'u') ADVANCE(23);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(39);
      END_STATE();
    case 24:
      if (lookahead == '+' ||
          lookahead == '-') ADVANCE(26);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(110);
      END_STATE();
    case 25:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(108);
      END_STATE();
    case 26:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(110);
      END_STATE();
    case 27:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(97);
      END_STATE();
    case 28:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(101);
      END_STATE();
    case 29:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(83);
      END_STATE();
    case 30:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(102);
      END_STATE();
    case 31:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(109);
      END_STATE();
    case 32:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(27);
      END_STATE();
    case 33:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(28);
      END_STATE();
    case 34:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(29);
      END_STATE();
    case 35:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(30);
      END_STATE();
    case 36:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(32);
      END_STATE();
    case 37:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(33);
      END_STATE();
    case 38:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(34);
      END_STATE();
    case 39:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(35);
      END_STATE();
    case 40:
      if (lookahead != 0 &&
          lookahead != '\n') ADVANCE(2);
      END_STATE();
    case 41:
      if (lookahead != 0 &&
          lookahead != '\n') ADVANCE(3);
      END_STATE();
    case 42:
      if (eof) ADVANCE(43);
      ADVANCE_MAP(
        '#', 89,
        '(', 50,
        ')', 51,
        ',', 48,
        '.', 114,
        '/', 5,
        ':', 9,
        ';', 61,
        '<', 54,
        '>', 55,
        '?', 104,
        '[', 56,
        '\\', 16,
        ']', 57,
        '|', 53,
      );
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) SKIP(42);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(97);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(ts_builtin_sym_end);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(anon_sym_POUNDinclude);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(anon_sym_POUNDinclude);
      if (lookahead == '\\') ADVANCE(16);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 46:
      ACCEPT_TOKEN(anon_sym_POUNDlibrary);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(anon_sym_POUNDlibrary);
      if (lookahead == '\\') ADVANCE(16);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 48:
      ACCEPT_TOKEN(anon_sym_COMMA);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(anon_sym_COLON_COLON);
      END_STATE();
    case 50:
      ACCEPT_TOKEN(anon_sym_LPAREN);
      END_STATE();
    case 51:
      ACCEPT_TOKEN(anon_sym_RPAREN);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(anon_sym_EQ);
      END_STATE();
    case 53:
      ACCEPT_TOKEN(anon_sym_PIPE);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(anon_sym_LT);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(anon_sym_GT);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(anon_sym_LBRACK);
      END_STATE();
    case 57:
      ACCEPT_TOKEN(anon_sym_RBRACK);
      END_STATE();
    case 58:
      ACCEPT_TOKEN(anon_sym_COLON_DASH);
      END_STATE();
    case 59:
      ACCEPT_TOKEN(anon_sym_COLON);
      END_STATE();
    case 60:
      ACCEPT_TOKEN(anon_sym_COLON);
      if (lookahead == '-') ADVANCE(58);
      if (lookahead == ':') ADVANCE(49);
      END_STATE();
    case 61:
      ACCEPT_TOKEN(anon_sym_SEMI);
      END_STATE();
    case 62:
      ACCEPT_TOKEN(anon_sym_LBRACE);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(anon_sym_RBRACE);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(sym_code_text);
      if (lookahead == '*') ADVANCE(66);
      if (lookahead == '/') ADVANCE(68);
      if (lookahead != 0 &&
          lookahead != '?' &&
          lookahead != '{' &&
          lookahead != '}') ADVANCE(69);
      END_STATE();
    case 65:
      ACCEPT_TOKEN(sym_code_text);
      if (lookahead == '*') ADVANCE(65);
      if (lookahead == '/') ADVANCE(69);
      if (lookahead != 0 &&
          lookahead != '?' &&
          lookahead != '{' &&
          lookahead != '}') ADVANCE(66);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(sym_code_text);
      if (lookahead == '*') ADVANCE(65);
      if (lookahead != 0 &&
          lookahead != '?' &&
          lookahead != '{' &&
          lookahead != '}') ADVANCE(66);
      END_STATE();
    case 67:
      ACCEPT_TOKEN(sym_code_text);
      if (lookahead == '/') ADVANCE(64);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) ADVANCE(67);
      if (lookahead != 0 &&
          lookahead != '?' &&
          lookahead != '{' &&
          lookahead != '}') ADVANCE(69);
      END_STATE();
    case 68:
      ACCEPT_TOKEN(sym_code_text);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(69);
      if (lookahead != 0 &&
          lookahead != '?' &&
          lookahead != '{' &&
          lookahead != '}') ADVANCE(68);
      END_STATE();
    case 69:
      ACCEPT_TOKEN(sym_code_text);
      if (lookahead != 0 &&
          lookahead != '?' &&
          lookahead != '{' &&
          lookahead != '}') ADVANCE(69);
      END_STATE();
    case 70:
      ACCEPT_TOKEN(sym_escape);
      END_STATE();
    case 71:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'a') ADVANCE(80);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'b') ADVANCE(79);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 73:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'c') ADVANCE(77);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 74:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'd') ADVANCE(75);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 75:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'e') ADVANCE(44);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 76:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'i') ADVANCE(72);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 77:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'l') ADVANCE(81);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 78:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'n') ADVANCE(73);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 79:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'r') ADVANCE(71);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'r') ADVANCE(82);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'u') ADVANCE(74);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'y') ADVANCE(46);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 83:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(15);
      if (lookahead == '\\') ADVANCE(20);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(83);
      END_STATE();
    case 84:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'a') ADVANCE(94);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 85:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'b') ADVANCE(93);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 86:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'c') ADVANCE(91);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 87:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'd') ADVANCE(88);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 88:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'e') ADVANCE(45);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 89:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'i') ADVANCE(92);
      if (lookahead == 'l') ADVANCE(90);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 90:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'i') ADVANCE(85);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 91:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'l') ADVANCE(95);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 92:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'n') ADVANCE(86);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 93:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'r') ADVANCE(84);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 94:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'r') ADVANCE(96);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 95:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'u') ADVANCE(87);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 96:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (lookahead == 'y') ADVANCE(47);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 97:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(16);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(97);
      END_STATE();
    case 98:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == 'i') ADVANCE(78);
      if (lookahead == 'l') ADVANCE(76);
      if (lookahead == '#' ||
          lookahead == '*' ||
          lookahead == '+' ||
          lookahead == '.' ||
          ('0' <= lookahead && lookahead <= '9')) ADVANCE(97);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(83);
      END_STATE();
    case 99:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(20);
      if (lookahead == '#' ||
          lookahead == '*' ||
          lookahead == '+' ||
          lookahead == '.' ||
          ('0' <= lookahead && lookahead <= '9')) ADVANCE(97);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(83);
      END_STATE();
    case 100:
      ACCEPT_TOKEN(sym_java_class);
      END_STATE();
    case 101:
      ACCEPT_TOKEN(sym_parameter);
      if (lookahead == '\\') ADVANCE(18);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(101);
      END_STATE();
    case 102:
      ACCEPT_TOKEN(sym_variable);
      if (lookahead == '\\') ADVANCE(22);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(102);
      END_STATE();
    case 103:
      ACCEPT_TOKEN(sym_anonymous_variable);
      if (lookahead == '?') ADVANCE(70);
      if (lookahead == '\\') ADVANCE(22);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(102);
      END_STATE();
    case 104:
      ACCEPT_TOKEN(sym_anonymous_variable);
      if (lookahead == '\\') ADVANCE(22);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(102);
      END_STATE();
    case 105:
      ACCEPT_TOKEN(sym_number);
      END_STATE();
    case 106:
      ACCEPT_TOKEN(sym_number);
      ADVANCE_MAP(
        '.', 108,
        'E', 24,
        'e', 24,
        'X', 31,
        'x', 31,
        'D', 105,
        'F', 105,
        'L', 105,
        'd', 105,
        'f', 105,
        'l', 105,
      );
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(107);
      END_STATE();
    case 107:
      ACCEPT_TOKEN(sym_number);
      ADVANCE_MAP(
        '.', 108,
        'E', 24,
        'e', 24,
        'D', 105,
        'F', 105,
        'L', 105,
        'd', 105,
        'f', 105,
        'l', 105,
      );
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(107);
      END_STATE();
    case 108:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(24);
      if (('D' <= lookahead && lookahead <= 'F') ||
          ('d' <= lookahead && lookahead <= 'f')) ADVANCE(105);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(108);
      END_STATE();
    case 109:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'L' ||
          lookahead == 'l') ADVANCE(105);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(109);
      END_STATE();
    case 110:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'D' ||
          lookahead == 'F' ||
          lookahead == 'd' ||
          lookahead == 'f') ADVANCE(105);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(110);
      END_STATE();
    case 111:
      ACCEPT_TOKEN(sym_string);
      END_STATE();
    case 112:
      ACCEPT_TOKEN(sym_regexp);
      END_STATE();
    case 113:
      ACCEPT_TOKEN(sym_regexp);
      if (lookahead == '/') ADVANCE(112);
      if (lookahead == '\\') ADVANCE(11);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(12);
      END_STATE();
    case 114:
      ACCEPT_TOKEN(sym_full_stop);
      END_STATE();
    case 115:
      ACCEPT_TOKEN(sym_full_stop);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(108);
      END_STATE();
    case 116:
      ACCEPT_TOKEN(sym_comment);
      END_STATE();
    case 117:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(117);
      END_STATE();
    default:
      return false;
  }
}

static bool ts_lex_keywords(TSLexer *lexer, TSStateId state) {
  START_LEXER();
  eof = lexer->eof(lexer);
  switch (state) {
    case 0:
      ADVANCE_MAP(
        'A', 1,
        'B', 2,
        'C', 3,
        'D', 4,
        'E', 5,
        'F', 6,
        'I', 7,
        'M', 8,
        'N', 9,
        'P', 10,
        'R', 11,
        'S', 12,
        'T', 13,
        'U', 14,
      );
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) SKIP(0);
      END_STATE();
    case 1:
      if (lookahead == 'S') ADVANCE(15);
      END_STATE();
    case 2:
      ACCEPT_TOKEN(anon_sym_B);
      if (lookahead == 'O') ADVANCE(16);
      END_STATE();
    case 3:
      if (lookahead == 'O') ADVANCE(17);
      END_STATE();
    case 4:
      if (lookahead == 'E') ADVANCE(18);
      END_STATE();
    case 5:
      if (lookahead == 'N') ADVANCE(19);
      if (lookahead == 'X') ADVANCE(20);
      END_STATE();
    case 6:
      ACCEPT_TOKEN(anon_sym_F);
      if (lookahead == 'I') ADVANCE(21);
      if (lookahead == 'R') ADVANCE(22);
      END_STATE();
    case 7:
      if (lookahead == 'S') ADVANCE(23);
      END_STATE();
    case 8:
      if (lookahead == 'O') ADVANCE(24);
      if (lookahead == 'U') ADVANCE(25);
      END_STATE();
    case 9:
      if (lookahead == 'O') ADVANCE(26);
      END_STATE();
    case 10:
      if (lookahead == 'E') ADVANCE(27);
      END_STATE();
    case 11:
      if (lookahead == 'E') ADVANCE(28);
      END_STATE();
    case 12:
      if (lookahead == 'E') ADVANCE(29);
      END_STATE();
    case 13:
      if (lookahead == 'E') ADVANCE(30);
      if (lookahead == 'Y') ADVANCE(31);
      END_STATE();
    case 14:
      if (lookahead == 'N') ADVANCE(32);
      END_STATE();
    case 15:
      ACCEPT_TOKEN(anon_sym_AS);
      END_STATE();
    case 16:
      if (lookahead == 'U') ADVANCE(33);
      END_STATE();
    case 17:
      if (lookahead == 'U') ADVANCE(34);
      END_STATE();
    case 18:
      if (lookahead == 'F') ADVANCE(35);
      if (lookahead == 'T') ADVANCE(36);
      END_STATE();
    case 19:
      if (lookahead == 'D') ADVANCE(37);
      END_STATE();
    case 20:
      if (lookahead == 'I') ADVANCE(38);
      END_STATE();
    case 21:
      if (lookahead == 'N') ADVANCE(39);
      END_STATE();
    case 22:
      if (lookahead == 'E') ADVANCE(40);
      END_STATE();
    case 23:
      ACCEPT_TOKEN(anon_sym_IS);
      END_STATE();
    case 24:
      if (lookahead == 'D') ADVANCE(41);
      END_STATE();
    case 25:
      if (lookahead == 'L') ADVANCE(42);
      END_STATE();
    case 26:
      if (lookahead == 'N') ADVANCE(43);
      if (lookahead == 'T') ADVANCE(44);
      END_STATE();
    case 27:
      if (lookahead == 'R') ADVANCE(45);
      END_STATE();
    case 28:
      if (lookahead == 'A') ADVANCE(46);
      END_STATE();
    case 29:
      if (lookahead == 'M') ADVANCE(47);
      END_STATE();
    case 30:
      if (lookahead == 'S') ADVANCE(48);
      END_STATE();
    case 31:
      if (lookahead == 'P') ADVANCE(49);
      END_STATE();
    case 32:
      if (lookahead == 'I') ADVANCE(50);
      END_STATE();
    case 33:
      if (lookahead == 'N') ADVANCE(51);
      END_STATE();
    case 34:
      if (lookahead == 'N') ADVANCE(52);
      END_STATE();
    case 35:
      if (lookahead == 'A') ADVANCE(53);
      END_STATE();
    case 36:
      ACCEPT_TOKEN(anon_sym_DET);
      END_STATE();
    case 37:
      ACCEPT_TOKEN(anon_sym_END);
      END_STATE();
    case 38:
      if (lookahead == 'S') ADVANCE(54);
      END_STATE();
    case 39:
      if (lookahead == 'D') ADVANCE(55);
      END_STATE();
    case 40:
      if (lookahead == 'E') ADVANCE(56);
      END_STATE();
    case 41:
      if (lookahead == 'E') ADVANCE(57);
      END_STATE();
    case 42:
      if (lookahead == 'T') ADVANCE(58);
      END_STATE();
    case 43:
      if (lookahead == 'D') ADVANCE(59);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(anon_sym_NOT);
      END_STATE();
    case 45:
      if (lookahead == 'S') ADVANCE(60);
      END_STATE();
    case 46:
      if (lookahead == 'L') ADVANCE(61);
      END_STATE();
    case 47:
      if (lookahead == 'I') ADVANCE(62);
      END_STATE();
    case 48:
      if (lookahead == 'T') ADVANCE(63);
      END_STATE();
    case 49:
      if (lookahead == 'E') ADVANCE(64);
      END_STATE();
    case 50:
      if (lookahead == 'Q') ADVANCE(65);
      END_STATE();
    case 51:
      if (lookahead == 'D') ADVANCE(66);
      END_STATE();
    case 52:
      if (lookahead == 'T') ADVANCE(67);
      END_STATE();
    case 53:
      if (lookahead == 'U') ADVANCE(68);
      END_STATE();
    case 54:
      if (lookahead == 'T') ADVANCE(69);
      END_STATE();
    case 55:
      if (lookahead == 'A') ADVANCE(70);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(anon_sym_FREE);
      END_STATE();
    case 57:
      if (lookahead == 'S') ADVANCE(71);
      END_STATE();
    case 58:
      if (lookahead == 'I') ADVANCE(72);
      END_STATE();
    case 59:
      if (lookahead == 'E') ADVANCE(73);
      END_STATE();
    case 60:
      if (lookahead == 'I') ADVANCE(74);
      END_STATE();
    case 61:
      if (lookahead == 'L') ADVANCE(75);
      END_STATE();
    case 62:
      if (lookahead == 'D') ADVANCE(76);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(anon_sym_TEST);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(anon_sym_TYPE);
      END_STATE();
    case 65:
      if (lookahead == 'U') ADVANCE(77);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(anon_sym_BOUND);
      END_STATE();
    case 67:
      if (lookahead == 'A') ADVANCE(78);
      END_STATE();
    case 68:
      if (lookahead == 'L') ADVANCE(79);
      END_STATE();
    case 69:
      if (lookahead == 'S') ADVANCE(80);
      END_STATE();
    case 70:
      if (lookahead == 'L') ADVANCE(81);
      END_STATE();
    case 71:
      ACCEPT_TOKEN(anon_sym_MODES);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(anon_sym_MULTI);
      END_STATE();
    case 73:
      if (lookahead == 'T') ADVANCE(82);
      END_STATE();
    case 74:
      if (lookahead == 'S') ADVANCE(83);
      END_STATE();
    case 75:
      if (lookahead == 'Y') ADVANCE(84);
      END_STATE();
    case 76:
      if (lookahead == 'E') ADVANCE(85);
      END_STATE();
    case 77:
      if (lookahead == 'E') ADVANCE(86);
      END_STATE();
    case 78:
      if (lookahead == 'L') ADVANCE(87);
      END_STATE();
    case 79:
      if (lookahead == 'T') ADVANCE(88);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(anon_sym_EXISTS);
      END_STATE();
    case 81:
      if (lookahead == 'L') ADVANCE(89);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(anon_sym_NONDET);
      END_STATE();
    case 83:
      if (lookahead == 'T') ADVANCE(90);
      END_STATE();
    case 84:
      ACCEPT_TOKEN(anon_sym_REALLY);
      END_STATE();
    case 85:
      if (lookahead == 'T') ADVANCE(91);
      END_STATE();
    case 86:
      ACCEPT_TOKEN(anon_sym_UNIQUE);
      END_STATE();
    case 87:
      if (lookahead == 'L') ADVANCE(92);
      END_STATE();
    case 88:
      ACCEPT_TOKEN(anon_sym_DEFAULT);
      END_STATE();
    case 89:
      ACCEPT_TOKEN(anon_sym_FINDALL);
      END_STATE();
    case 90:
      if (lookahead == 'E') ADVANCE(93);
      END_STATE();
    case 91:
      ACCEPT_TOKEN(anon_sym_SEMIDET);
      END_STATE();
    case 92:
      ACCEPT_TOKEN(anon_sym_COUNTALL);
      END_STATE();
    case 93:
      if (lookahead == 'N') ADVANCE(94);
      END_STATE();
    case 94:
      if (lookahead == 'T') ADVANCE(95);
      END_STATE();
    case 95:
      ACCEPT_TOKEN(anon_sym_PERSISTENT);
      END_STATE();
    default:
      return false;
  }
}

static const TSLexMode ts_lex_modes[STATE_COUNT] = {
  [0] = {.lex_state = 0},
  [1] = {.lex_state = 42},
  [2] = {.lex_state = 4},
  [3] = {.lex_state = 1},
  [4] = {.lex_state = 1},
  [5] = {.lex_state = 1},
  [6] = {.lex_state = 1},
  [7] = {.lex_state = 1},
  [8] = {.lex_state = 1},
  [9] = {.lex_state = 1},
  [10] = {.lex_state = 1},
  [11] = {.lex_state = 1},
  [12] = {.lex_state = 4},
  [13] = {.lex_state = 1},
  [14] = {.lex_state = 1},
  [15] = {.lex_state = 1},
  [16] = {.lex_state = 1},
  [17] = {.lex_state = 1},
  [18] = {.lex_state = 4},
  [19] = {.lex_state = 4},
  [20] = {.lex_state = 4},
  [21] = {.lex_state = 4},
  [22] = {.lex_state = 4},
  [23] = {.lex_state = 4},
  [24] = {.lex_state = 4},
  [25] = {.lex_state = 42},
  [26] = {.lex_state = 42},
  [27] = {.lex_state = 42},
  [28] = {.lex_state = 4},
  [29] = {.lex_state = 4},
  [30] = {.lex_state = 4},
  [31] = {.lex_state = 4},
  [32] = {.lex_state = 4},
  [33] = {.lex_state = 42},
  [34] = {.lex_state = 42},
  [35] = {.lex_state = 42},
  [36] = {.lex_state = 42},
  [37] = {.lex_state = 4},
  [38] = {.lex_state = 4},
  [39] = {.lex_state = 4},
  [40] = {.lex_state = 42},
  [41] = {.lex_state = 42},
  [42] = {.lex_state = 42},
  [43] = {.lex_state = 4},
  [44] = {.lex_state = 42},
  [45] = {.lex_state = 42},
  [46] = {.lex_state = 42},
  [47] = {.lex_state = 42},
  [48] = {.lex_state = 42},
  [49] = {.lex_state = 42},
  [50] = {.lex_state = 42},
  [51] = {.lex_state = 13},
  [52] = {.lex_state = 13},
  [53] = {.lex_state = 42},
  [54] = {.lex_state = 13},
  [55] = {.lex_state = 13},
  [56] = {.lex_state = 13},
  [57] = {.lex_state = 42},
  [58] = {.lex_state = 42},
  [59] = {.lex_state = 42},
  [60] = {.lex_state = 42},
  [61] = {.lex_state = 42},
  [62] = {.lex_state = 42},
  [63] = {.lex_state = 42},
  [64] = {.lex_state = 42},
  [65] = {.lex_state = 42},
  [66] = {.lex_state = 42},
  [67] = {.lex_state = 42},
  [68] = {.lex_state = 42},
  [69] = {.lex_state = 42},
  [70] = {.lex_state = 42},
  [71] = {.lex_state = 42},
  [72] = {.lex_state = 0},
  [73] = {.lex_state = 42},
  [74] = {.lex_state = 42},
  [75] = {.lex_state = 4},
  [76] = {.lex_state = 42},
  [77] = {.lex_state = 42},
  [78] = {.lex_state = 42},
  [79] = {.lex_state = 42},
  [80] = {.lex_state = 42},
  [81] = {.lex_state = 42},
  [82] = {.lex_state = 42},
  [83] = {.lex_state = 42},
  [84] = {.lex_state = 42},
  [85] = {.lex_state = 42},
  [86] = {.lex_state = 4},
  [87] = {.lex_state = 42},
  [88] = {.lex_state = 42},
  [89] = {.lex_state = 42},
  [90] = {.lex_state = 42},
  [91] = {.lex_state = 4},
  [92] = {.lex_state = 13},
  [93] = {.lex_state = 13},
  [94] = {.lex_state = 42},
  [95] = {.lex_state = 42},
  [96] = {.lex_state = 4},
  [97] = {.lex_state = 0},
  [98] = {.lex_state = 4},
  [99] = {.lex_state = 4},
  [100] = {.lex_state = 4},
  [101] = {.lex_state = 42},
  [102] = {.lex_state = 42},
  [103] = {.lex_state = 0},
  [104] = {.lex_state = 42},
  [105] = {.lex_state = 0},
  [106] = {.lex_state = 0},
  [107] = {.lex_state = 0},
  [108] = {.lex_state = 42},
  [109] = {.lex_state = 0},
  [110] = {.lex_state = 0},
  [111] = {.lex_state = 4},
  [112] = {.lex_state = 42},
  [113] = {.lex_state = 4},
  [114] = {.lex_state = 42},
  [115] = {.lex_state = 42},
  [116] = {.lex_state = 0},
  [117] = {.lex_state = 0},
  [118] = {.lex_state = 0},
  [119] = {.lex_state = 0},
  [120] = {.lex_state = 0},
  [121] = {.lex_state = 0},
  [122] = {.lex_state = 0},
  [123] = {.lex_state = 0},
  [124] = {.lex_state = 4},
  [125] = {.lex_state = 42},
  [126] = {.lex_state = 4},
  [127] = {.lex_state = 0},
  [128] = {.lex_state = 4},
  [129] = {.lex_state = 42},
  [130] = {.lex_state = 42},
  [131] = {.lex_state = 4},
  [132] = {.lex_state = 42},
  [133] = {.lex_state = 4},
  [134] = {.lex_state = 0},
  [135] = {.lex_state = 0},
  [136] = {.lex_state = 4},
  [137] = {.lex_state = 4},
  [138] = {.lex_state = 4},
  [139] = {.lex_state = 4},
  [140] = {.lex_state = 42},
  [141] = {.lex_state = 42},
  [142] = {.lex_state = 42},
  [143] = {.lex_state = 0},
  [144] = {.lex_state = 42},
  [145] = {.lex_state = 42},
  [146] = {.lex_state = 42},
  [147] = {.lex_state = 0},
  [148] = {.lex_state = 0},
  [149] = {.lex_state = 0},
  [150] = {.lex_state = 4},
  [151] = {.lex_state = 0},
  [152] = {.lex_state = 0},
  [153] = {.lex_state = 42},
  [154] = {.lex_state = 0},
  [155] = {.lex_state = 4},
  [156] = {.lex_state = 4},
  [157] = {.lex_state = 0},
  [158] = {.lex_state = 0},
  [159] = {.lex_state = 0},
  [160] = {.lex_state = 42},
  [161] = {.lex_state = 42},
  [162] = {.lex_state = 42},
  [163] = {.lex_state = 4},
  [164] = {.lex_state = 0},
  [165] = {.lex_state = 42},
  [166] = {.lex_state = 4},
  [167] = {.lex_state = 0},
  [168] = {.lex_state = 42},
  [169] = {.lex_state = 4},
  [170] = {.lex_state = 42},
  [171] = {.lex_state = 4},
  [172] = {.lex_state = 4},
  [173] = {.lex_state = 0},
  [174] = {.lex_state = 4},
  [175] = {.lex_state = 4},
  [176] = {.lex_state = 42},
  [177] = {.lex_state = 4},
  [178] = {.lex_state = 4},
  [179] = {.lex_state = 42},
  [180] = {.lex_state = 42},
  [181] = {.lex_state = 4},
  [182] = {.lex_state = 0},
  [183] = {.lex_state = 4},
  [184] = {.lex_state = 4},
  [185] = {.lex_state = 0},
  [186] = {.lex_state = 4},
  [187] = {.lex_state = 4},
  [188] = {.lex_state = 0},
  [189] = {.lex_state = 0},
  [190] = {.lex_state = 4},
  [191] = {.lex_state = 4},
  [192] = {.lex_state = 42},
  [193] = {.lex_state = 0},
  [194] = {.lex_state = 42},
  [195] = {.lex_state = 42},
  [196] = {.lex_state = 0},
  [197] = {.lex_state = 0},
  [198] = {.lex_state = 4},
  [199] = {.lex_state = 0},
  [200] = {.lex_state = 0},
  [201] = {.lex_state = 4},
  [202] = {.lex_state = 0},
  [203] = {.lex_state = 0},
  [204] = {.lex_state = 0},
  [205] = {.lex_state = 42},
  [206] = {.lex_state = 0},
  [207] = {.lex_state = 4},
  [208] = {.lex_state = 4},
  [209] = {.lex_state = 42},
  [210] = {.lex_state = 4},
  [211] = {.lex_state = 0},
};

static const uint16_t ts_parse_table[LARGE_STATE_COUNT][SYMBOL_COUNT] = {
  [0] = {
    [ts_builtin_sym_end] = ACTIONS(1),
    [sym_identifier] = ACTIONS(1),
    [anon_sym_POUNDinclude] = ACTIONS(1),
    [anon_sym_POUNDlibrary] = ACTIONS(1),
    [anon_sym_COMMA] = ACTIONS(1),
    [anon_sym_PERSISTENT] = ACTIONS(1),
    [anon_sym_COLON_COLON] = ACTIONS(1),
    [anon_sym_LPAREN] = ACTIONS(1),
    [anon_sym_RPAREN] = ACTIONS(1),
    [anon_sym_MODES] = ACTIONS(1),
    [anon_sym_END] = ACTIONS(1),
    [anon_sym_REALLY] = ACTIONS(1),
    [anon_sym_IS] = ACTIONS(1),
    [anon_sym_B] = ACTIONS(1),
    [anon_sym_BOUND] = ACTIONS(1),
    [anon_sym_F] = ACTIONS(1),
    [anon_sym_FREE] = ACTIONS(1),
    [anon_sym_DET] = ACTIONS(1),
    [anon_sym_SEMIDET] = ACTIONS(1),
    [anon_sym_MULTI] = ACTIONS(1),
    [anon_sym_NONDET] = ACTIONS(1),
    [anon_sym_TYPE] = ACTIONS(1),
    [anon_sym_EQ] = ACTIONS(1),
    [anon_sym_PIPE] = ACTIONS(1),
    [anon_sym_AS] = ACTIONS(1),
    [anon_sym_LT] = ACTIONS(1),
    [anon_sym_GT] = ACTIONS(1),
    [anon_sym_LBRACK] = ACTIONS(1),
    [anon_sym_RBRACK] = ACTIONS(1),
    [anon_sym_COLON_DASH] = ACTIONS(1),
    [anon_sym_COLON] = ACTIONS(1),
    [anon_sym_DEFAULT] = ACTIONS(1),
    [anon_sym_EXISTS] = ACTIONS(1),
    [anon_sym_UNIQUE] = ACTIONS(1),
    [anon_sym_SEMI] = ACTIONS(1),
    [anon_sym_NOT] = ACTIONS(1),
    [anon_sym_TEST] = ACTIONS(1),
    [anon_sym_FINDALL] = ACTIONS(1),
    [anon_sym_COUNTALL] = ACTIONS(1),
    [anon_sym_LBRACE] = ACTIONS(1),
    [anon_sym_RBRACE] = ACTIONS(1),
    [sym_escape] = ACTIONS(1),
    [sym_java_class] = ACTIONS(1),
    [sym_parameter] = ACTIONS(1),
    [sym_variable] = ACTIONS(1),
    [sym_anonymous_variable] = ACTIONS(1),
    [sym_number] = ACTIONS(1),
    [sym_string] = ACTIONS(1),
    [sym_regexp] = ACTIONS(1),
    [sym_full_stop] = ACTIONS(1),
    [sym_comment] = ACTIONS(3),
  },
  [1] = {
    [sym_source_file] = STATE(202),
    [sym_include] = STATE(25),
    [sym_predicate_declaration] = STATE(25),
    [sym_type_declaration] = STATE(25),
    [sym_fact] = STATE(25),
    [sym_rule] = STATE(25),
    [sym_query] = STATE(25),
    [sym_call] = STATE(168),
    [aux_sym_source_file_repeat1] = STATE(25),
    [ts_builtin_sym_end] = ACTIONS(5),
    [sym_identifier] = ACTIONS(7),
    [anon_sym_POUNDinclude] = ACTIONS(9),
    [anon_sym_POUNDlibrary] = ACTIONS(9),
    [anon_sym_TYPE] = ACTIONS(11),
    [anon_sym_COLON_DASH] = ACTIONS(13),
    [sym_comment] = ACTIONS(3),
  },
};

static const uint16_t ts_small_parse_table[] = {
  [0] = 12,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(19), 1,
      anon_sym_BOUND,
    ACTIONS(27), 1,
      sym_full_stop,
    STATE(153), 1,
      sym_mode_case,
    ACTIONS(21), 2,
      anon_sym_EXISTS,
      anon_sym_UNIQUE,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(104), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(195), 4,
      sym_mode_switch,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [48] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(33), 1,
      anon_sym_GT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(154), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [90] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(43), 1,
      anon_sym_RPAREN,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(158), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [132] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(45), 1,
      anon_sym_RBRACK,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(127), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [174] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(47), 1,
      anon_sym_RPAREN,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(107), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [216] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(49), 1,
      anon_sym_GT,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(107), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [258] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(51), 1,
      anon_sym_RBRACK,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(107), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [300] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(53), 1,
      anon_sym_RPAREN,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(107), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [342] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(55), 1,
      anon_sym_GT,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(107), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [384] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    ACTIONS(57), 1,
      anon_sym_RBRACK,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(107), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [426] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(59), 1,
      sym_full_stop,
    ACTIONS(21), 2,
      anon_sym_EXISTS,
      anon_sym_UNIQUE,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(104), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(209), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [467] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(107), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [506] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(197), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [545] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(193), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [584] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(196), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [623] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(29), 1,
      sym_identifier,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    ACTIONS(37), 1,
      anon_sym_LBRACE,
    ACTIONS(41), 1,
      sym_anonymous_variable,
    STATE(94), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(203), 6,
      sym__term,
      sym_compound,
      sym_tuple,
      sym_list,
      sym_cast,
      sym_quoted_code,
  [662] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(21), 2,
      anon_sym_EXISTS,
      anon_sym_UNIQUE,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(104), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(211), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [700] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(21), 2,
      anon_sym_EXISTS,
      anon_sym_UNIQUE,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(104), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(161), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [738] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(21), 2,
      anon_sym_EXISTS,
      anon_sym_UNIQUE,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(104), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(145), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [776] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(21), 2,
      anon_sym_EXISTS,
      anon_sym_UNIQUE,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(104), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(176), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [814] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(21), 2,
      anon_sym_EXISTS,
      anon_sym_UNIQUE,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(104), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(192), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [852] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(129), 2,
      sym__disjunct,
      sym_conjunction,
    ACTIONS(61), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
    STATE(88), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [887] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    ACTIONS(63), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
    STATE(115), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [919] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(7), 1,
      sym_identifier,
    ACTIONS(11), 1,
      anon_sym_TYPE,
    ACTIONS(13), 1,
      anon_sym_COLON_DASH,
    ACTIONS(65), 1,
      ts_builtin_sym_end,
    STATE(168), 1,
      sym_call,
    ACTIONS(9), 2,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
    STATE(26), 7,
      sym_include,
      sym_predicate_declaration,
      sym_type_declaration,
      sym_fact,
      sym_rule,
      sym_query,
      aux_sym_source_file_repeat1,
  [951] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(67), 1,
      ts_builtin_sym_end,
    ACTIONS(69), 1,
      sym_identifier,
    ACTIONS(75), 1,
      anon_sym_TYPE,
    ACTIONS(78), 1,
      anon_sym_COLON_DASH,
    STATE(168), 1,
      sym_call,
    ACTIONS(72), 2,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
    STATE(26), 7,
      sym_include,
      sym_predicate_declaration,
      sym_type_declaration,
      sym_fact,
      sym_rule,
      sym_query,
      aux_sym_source_file_repeat1,
  [983] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    STATE(35), 1,
      sym_tuple_type,
    ACTIONS(81), 6,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(83), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1009] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(91), 1,
      anon_sym_GT,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(46), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1042] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    ACTIONS(99), 1,
      anon_sym_GT,
    STATE(149), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1075] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    ACTIONS(101), 1,
      anon_sym_LPAREN,
    STATE(48), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1108] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    ACTIONS(103), 1,
      anon_sym_GT,
    STATE(46), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1141] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(80), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1171] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(105), 6,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(107), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1191] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(109), 6,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(111), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1211] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(113), 6,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(115), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1231] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(117), 6,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(119), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1251] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(82), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1281] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(206), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1311] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(89), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(46), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1341] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(121), 6,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(123), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1361] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(125), 5,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(127), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1380] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(133), 1,
      anon_sym_COMMA,
    STATE(42), 1,
      aux_sym_signature_repeat1,
    ACTIONS(129), 3,
      ts_builtin_sym_end,
      anon_sym_GT,
      anon_sym_COLON_DASH,
    ACTIONS(131), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1403] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(15), 1,
      sym_identifier,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    ACTIONS(23), 2,
      anon_sym_NOT,
      anon_sym_TEST,
    ACTIONS(25), 2,
      anon_sym_FINDALL,
      anon_sym_COUNTALL,
    STATE(200), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [1428] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(136), 5,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(138), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1447] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(140), 5,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(142), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1466] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(129), 4,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_GT,
      anon_sym_COLON_DASH,
    ACTIONS(131), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1484] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    STATE(110), 2,
      sym_tuple,
      sym_list,
    ACTIONS(144), 6,
      anon_sym_COMMA,
      anon_sym_COLON_COLON,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [1506] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(150), 1,
      anon_sym_COMMA,
    STATE(49), 1,
      aux_sym_signature_repeat1,
    ACTIONS(146), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(148), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1528] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(150), 1,
      anon_sym_COMMA,
    STATE(42), 1,
      aux_sym_signature_repeat1,
    ACTIONS(152), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(154), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1550] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(160), 1,
      anon_sym_PERSISTENT,
    ACTIONS(162), 1,
      anon_sym_MODES,
    STATE(78), 1,
      sym_modes,
    ACTIONS(156), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(158), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1573] = 6,
    ACTIONS(164), 1,
      anon_sym_LBRACE,
    ACTIONS(167), 1,
      anon_sym_RBRACE,
    ACTIONS(169), 1,
      sym_code_text,
    ACTIONS(175), 1,
      sym_comment,
    ACTIONS(172), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(51), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1596] = 6,
    ACTIONS(175), 1,
      sym_comment,
    ACTIONS(177), 1,
      anon_sym_LBRACE,
    ACTIONS(179), 1,
      anon_sym_RBRACE,
    ACTIONS(181), 1,
      sym_code_text,
    ACTIONS(183), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(51), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1619] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(162), 1,
      anon_sym_MODES,
    ACTIONS(189), 1,
      anon_sym_PERSISTENT,
    STATE(67), 1,
      sym_modes,
    ACTIONS(185), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(187), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1642] = 6,
    ACTIONS(175), 1,
      sym_comment,
    ACTIONS(177), 1,
      anon_sym_LBRACE,
    ACTIONS(191), 1,
      anon_sym_RBRACE,
    ACTIONS(193), 1,
      sym_code_text,
    ACTIONS(195), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(52), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1665] = 6,
    ACTIONS(175), 1,
      sym_comment,
    ACTIONS(177), 1,
      anon_sym_LBRACE,
    ACTIONS(197), 1,
      anon_sym_RBRACE,
    ACTIONS(199), 1,
      sym_code_text,
    ACTIONS(201), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(56), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1688] = 6,
    ACTIONS(175), 1,
      sym_comment,
    ACTIONS(177), 1,
      anon_sym_LBRACE,
    ACTIONS(181), 1,
      sym_code_text,
    ACTIONS(203), 1,
      anon_sym_RBRACE,
    ACTIONS(183), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(51), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1711] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(162), 1,
      anon_sym_MODES,
    STATE(74), 1,
      sym_modes,
    ACTIONS(205), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(207), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1731] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(162), 1,
      anon_sym_MODES,
    STATE(71), 1,
      sym_modes,
    ACTIONS(209), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(211), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1751] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(217), 1,
      anon_sym_PIPE,
    STATE(60), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(213), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(215), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1771] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(223), 1,
      anon_sym_PIPE,
    STATE(60), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(219), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(221), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1791] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(217), 1,
      anon_sym_PIPE,
    STATE(60), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(226), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(228), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1811] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(152), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(154), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1827] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(217), 1,
      anon_sym_PIPE,
    STATE(59), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(230), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(232), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1847] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(217), 1,
      anon_sym_PIPE,
    STATE(61), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(234), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(236), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1867] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(238), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
    ACTIONS(240), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1882] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(242), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(244), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1896] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(246), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(248), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1910] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(250), 1,
      anon_sym_COMMA,
    ACTIONS(252), 1,
      anon_sym_COLON_COLON,
    ACTIONS(254), 1,
      anon_sym_LPAREN,
    STATE(53), 1,
      sym_signature,
    STATE(87), 1,
      sym_arguments,
    STATE(132), 1,
      aux_sym_predicate_declaration_repeat1,
  [1932] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(256), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [1944] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(258), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [1956] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(260), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(262), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1970] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(264), 1,
      anon_sym_COMMA,
    STATE(72), 1,
      aux_sym_arguments_repeat1,
    ACTIONS(267), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [1986] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(269), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(271), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2000] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(273), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(275), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2014] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(277), 1,
      anon_sym_RPAREN,
    STATE(152), 1,
      sym_binding,
    ACTIONS(279), 2,
      anon_sym_B,
      anon_sym_F,
    ACTIONS(281), 2,
      anon_sym_BOUND,
      anon_sym_FREE,
  [2032] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(283), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(285), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2046] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(287), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(289), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2060] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(291), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(293), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2074] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(295), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(297), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2088] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(299), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(301), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2102] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(303), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(305), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2116] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(307), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(309), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2130] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(311), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [2142] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(313), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [2154] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(315), 1,
      anon_sym_COMMA,
    STATE(85), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(318), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2170] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(320), 1,
      anon_sym_RPAREN,
    STATE(182), 1,
      sym_binding,
    ACTIONS(279), 2,
      anon_sym_B,
      anon_sym_F,
    ACTIONS(281), 2,
      anon_sym_BOUND,
      anon_sym_FREE,
  [2188] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(322), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [2200] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(324), 1,
      anon_sym_COMMA,
    STATE(89), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(326), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2216] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(324), 1,
      anon_sym_COMMA,
    STATE(85), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(328), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2232] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(330), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(332), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2246] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(334), 1,
      anon_sym_RPAREN,
    STATE(182), 1,
      sym_binding,
    ACTIONS(279), 2,
      anon_sym_B,
      anon_sym_F,
    ACTIONS(281), 2,
      anon_sym_BOUND,
      anon_sym_FREE,
  [2264] = 3,
    ACTIONS(175), 1,
      sym_comment,
    ACTIONS(338), 1,
      sym_code_text,
    ACTIONS(336), 5,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
  [2278] = 3,
    ACTIONS(175), 1,
      sym_comment,
    ACTIONS(342), 1,
      sym_code_text,
    ACTIONS(340), 5,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
  [2292] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(346), 1,
      anon_sym_COLON_COLON,
    ACTIONS(344), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2306] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(348), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(350), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2320] = 3,
    ACTIONS(3), 1,
      sym_comment,
    STATE(184), 1,
      sym_determinism,
    ACTIONS(352), 4,
      anon_sym_DET,
      anon_sym_SEMIDET,
      anon_sym_MULTI,
      anon_sym_NONDET,
  [2333] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(338), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2344] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(354), 1,
      anon_sym_LPAREN,
    ACTIONS(356), 1,
      anon_sym_END,
    STATE(166), 1,
      sym_bindings,
    STATE(111), 2,
      sym_mode,
      aux_sym_modes_repeat1,
  [2361] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(358), 1,
      anon_sym_COLON,
    ACTIONS(360), 1,
      sym_variable,
    ACTIONS(362), 1,
      sym_anonymous_variable,
    STATE(113), 1,
      aux_sym_mode_case_repeat1,
    STATE(155), 1,
      sym__variable,
  [2380] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(354), 1,
      anon_sym_LPAREN,
    ACTIONS(364), 1,
      anon_sym_END,
    STATE(166), 1,
      sym_bindings,
    STATE(98), 2,
      sym_mode,
      aux_sym_modes_repeat1,
  [2397] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(366), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2408] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(368), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2419] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(370), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2430] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(374), 1,
      anon_sym_SEMI,
    STATE(112), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(372), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2445] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(376), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2456] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(342), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2467] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(267), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2478] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(378), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2489] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(380), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2500] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(382), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2511] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(384), 1,
      anon_sym_LPAREN,
    ACTIONS(387), 1,
      anon_sym_END,
    STATE(166), 1,
      sym_bindings,
    STATE(111), 2,
      sym_mode,
      aux_sym_modes_repeat1,
  [2528] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(374), 1,
      anon_sym_SEMI,
    STATE(114), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(389), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2543] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(391), 1,
      anon_sym_COLON,
    ACTIONS(393), 1,
      sym_variable,
    ACTIONS(396), 1,
      sym_anonymous_variable,
    STATE(113), 1,
      aux_sym_mode_case_repeat1,
    STATE(155), 1,
      sym__variable,
  [2562] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(401), 1,
      anon_sym_SEMI,
    STATE(114), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(399), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2577] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(318), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2588] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(404), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2599] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(406), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2610] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(408), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2621] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(410), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2632] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(412), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2643] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(414), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2654] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(416), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2665] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(418), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2676] = 4,
    ACTIONS(3), 1,
      sym_comment,
    STATE(182), 1,
      sym_binding,
    ACTIONS(279), 2,
      anon_sym_B,
      anon_sym_F,
    ACTIONS(281), 2,
      anon_sym_BOUND,
      anon_sym_FREE,
  [2691] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(420), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2702] = 3,
    ACTIONS(3), 1,
      sym_comment,
    STATE(175), 1,
      sym_determinism,
    ACTIONS(352), 4,
      anon_sym_DET,
      anon_sym_SEMIDET,
      anon_sym_MULTI,
      anon_sym_NONDET,
  [2715] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(422), 1,
      anon_sym_COMMA,
    ACTIONS(424), 1,
      anon_sym_PIPE,
    ACTIONS(426), 1,
      anon_sym_RBRACK,
    STATE(134), 1,
      aux_sym_arguments_repeat1,
  [2731] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(428), 1,
      anon_sym_BOUND,
    ACTIONS(430), 1,
      anon_sym_DEFAULT,
    STATE(180), 1,
      sym_mode_case,
    STATE(205), 1,
      sym_default_case,
  [2747] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(399), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2757] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(360), 1,
      sym_variable,
    ACTIONS(362), 1,
      sym_anonymous_variable,
    STATE(99), 1,
      aux_sym_mode_case_repeat1,
    STATE(155), 1,
      sym__variable,
  [2773] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(432), 1,
      anon_sym_EQ,
    ACTIONS(434), 1,
      anon_sym_AS,
    ACTIONS(436), 1,
      anon_sym_LT,
    STATE(190), 1,
      sym_type_parameters,
  [2789] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(250), 1,
      anon_sym_COMMA,
    ACTIONS(252), 1,
      anon_sym_COLON_COLON,
    STATE(50), 1,
      sym_signature,
    STATE(146), 1,
      aux_sym_predicate_declaration_repeat1,
  [2805] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(428), 1,
      anon_sym_BOUND,
    ACTIONS(430), 1,
      anon_sym_DEFAULT,
    STATE(180), 1,
      sym_mode_case,
    STATE(194), 1,
      sym_default_case,
  [2821] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(51), 1,
      anon_sym_RBRACK,
    ACTIONS(438), 1,
      anon_sym_COMMA,
    ACTIONS(440), 1,
      anon_sym_PIPE,
    STATE(72), 1,
      aux_sym_arguments_repeat1,
  [2837] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(442), 1,
      anon_sym_COMMA,
    ACTIONS(445), 1,
      anon_sym_GT,
    STATE(135), 1,
      aux_sym_type_parameters_repeat1,
  [2850] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(64), 2,
      sym__named_type,
      sym_generic_type,
  [2861] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(447), 1,
      anon_sym_COMMA,
    ACTIONS(449), 1,
      anon_sym_COLON,
    STATE(138), 1,
      aux_sym_quantification_repeat1,
  [2874] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(451), 1,
      anon_sym_COMMA,
    ACTIONS(454), 1,
      anon_sym_COLON,
    STATE(138), 1,
      aux_sym_quantification_repeat1,
  [2887] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(65), 2,
      sym__named_type,
      sym_generic_type,
  [2898] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(456), 1,
      anon_sym_PIPE,
    ACTIONS(459), 1,
      sym_full_stop,
    STATE(140), 1,
      aux_sym_mode_switch_repeat1,
  [2911] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(461), 1,
      anon_sym_GT,
    ACTIONS(463), 1,
      sym_variable,
    ACTIONS(465), 1,
      sym_anonymous_variable,
  [2924] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(463), 1,
      sym_variable,
    ACTIONS(465), 1,
      sym_anonymous_variable,
    ACTIONS(467), 1,
      anon_sym_GT,
  [2937] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(47), 1,
      anon_sym_RPAREN,
    ACTIONS(469), 1,
      anon_sym_COMMA,
    STATE(72), 1,
      aux_sym_arguments_repeat1,
  [2950] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(471), 1,
      anon_sym_GT,
    ACTIONS(473), 1,
      sym_variable,
    ACTIONS(475), 1,
      sym_anonymous_variable,
  [2963] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(477), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2972] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(479), 1,
      anon_sym_COMMA,
    ACTIONS(482), 1,
      anon_sym_COLON_COLON,
    STATE(146), 1,
      aux_sym_predicate_declaration_repeat1,
  [2985] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(461), 1,
      anon_sym_GT,
    ACTIONS(484), 1,
      anon_sym_COMMA,
    STATE(135), 1,
      aux_sym_type_parameters_repeat1,
  [2998] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(103), 1,
      anon_sym_GT,
    ACTIONS(486), 1,
      anon_sym_COMMA,
    STATE(42), 1,
      aux_sym_signature_repeat1,
  [3011] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(488), 1,
      anon_sym_COMMA,
    ACTIONS(490), 1,
      anon_sym_GT,
    STATE(148), 1,
      aux_sym_signature_repeat1,
  [3024] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(41), 2,
      sym__named_type,
      sym_generic_type,
  [3035] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(320), 1,
      anon_sym_RPAREN,
    ACTIONS(492), 1,
      anon_sym_COMMA,
    STATE(159), 1,
      aux_sym_bindings_repeat1,
  [3048] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(494), 1,
      anon_sym_COMMA,
    ACTIONS(496), 1,
      anon_sym_RPAREN,
    STATE(151), 1,
      aux_sym_bindings_repeat1,
  [3061] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(498), 1,
      anon_sym_PIPE,
    ACTIONS(500), 1,
      sym_full_stop,
    STATE(162), 1,
      aux_sym_mode_switch_repeat1,
  [3074] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(502), 1,
      anon_sym_COMMA,
    ACTIONS(504), 1,
      anon_sym_GT,
    STATE(157), 1,
      aux_sym_arguments_repeat1,
  [3087] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(508), 1,
      sym_anonymous_variable,
    ACTIONS(506), 2,
      anon_sym_COLON,
      sym_variable,
  [3098] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(63), 2,
      sym__named_type,
      sym_generic_type,
  [3109] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(49), 1,
      anon_sym_GT,
    ACTIONS(510), 1,
      anon_sym_COMMA,
    STATE(72), 1,
      aux_sym_arguments_repeat1,
  [3122] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(512), 1,
      anon_sym_COMMA,
    ACTIONS(514), 1,
      anon_sym_RPAREN,
    STATE(143), 1,
      aux_sym_arguments_repeat1,
  [3135] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(516), 1,
      anon_sym_COMMA,
    ACTIONS(519), 1,
      anon_sym_RPAREN,
    STATE(159), 1,
      aux_sym_bindings_repeat1,
  [3148] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(521), 1,
      sym_variable,
    ACTIONS(523), 1,
      sym_anonymous_variable,
    STATE(183), 1,
      sym__variable,
  [3161] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(525), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [3170] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(527), 1,
      anon_sym_PIPE,
    ACTIONS(529), 1,
      sym_full_stop,
    STATE(140), 1,
      aux_sym_mode_switch_repeat1,
  [3183] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(447), 1,
      anon_sym_COMMA,
    ACTIONS(531), 1,
      anon_sym_COLON,
    STATE(137), 1,
      aux_sym_quantification_repeat1,
  [3196] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(533), 1,
      anon_sym_COMMA,
    ACTIONS(535), 1,
      anon_sym_GT,
    STATE(147), 1,
      aux_sym_type_parameters_repeat1,
  [3209] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(537), 1,
      sym_variable,
    ACTIONS(539), 1,
      sym_anonymous_variable,
    STATE(163), 1,
      sym__variable,
  [3222] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(541), 1,
      anon_sym_REALLY,
    ACTIONS(543), 1,
      anon_sym_IS,
  [3232] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(545), 2,
      anon_sym_COMMA,
      anon_sym_RPAREN,
  [3240] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(547), 1,
      anon_sym_COLON_DASH,
    ACTIONS(549), 1,
      sym_full_stop,
  [3250] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(551), 2,
      anon_sym_EQ,
      anon_sym_AS,
  [3258] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(553), 2,
      anon_sym_COMMA,
      anon_sym_COLON_COLON,
  [3266] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(555), 2,
      anon_sym_EQ,
      anon_sym_AS,
  [3274] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(557), 2,
      anon_sym_REALLY,
      anon_sym_IS,
  [3282] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(559), 1,
      anon_sym_LPAREN,
    STATE(102), 1,
      sym__aggregated,
  [3292] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(561), 2,
      anon_sym_LPAREN,
      anon_sym_END,
  [3300] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(563), 2,
      anon_sym_LPAREN,
      anon_sym_END,
  [3308] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(565), 2,
      anon_sym_PIPE,
      sym_full_stop,
  [3316] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(428), 1,
      anon_sym_BOUND,
    STATE(180), 1,
      sym_mode_case,
  [3326] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(567), 2,
      anon_sym_EQ,
      anon_sym_AS,
  [3334] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(463), 1,
      sym_variable,
    ACTIONS(465), 1,
      sym_anonymous_variable,
  [3344] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(459), 2,
      anon_sym_PIPE,
      sym_full_stop,
  [3352] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(569), 2,
      anon_sym_REALLY,
      anon_sym_IS,
  [3360] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(519), 2,
      anon_sym_COMMA,
      anon_sym_RPAREN,
  [3368] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(571), 2,
      anon_sym_COMMA,
      anon_sym_COLON,
  [3376] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(573), 2,
      anon_sym_LPAREN,
      anon_sym_END,
  [3384] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    STATE(101), 1,
      sym_parenthesized,
  [3394] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(575), 2,
      anon_sym_REALLY,
      anon_sym_IS,
  [3402] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(577), 2,
      anon_sym_EQ,
      anon_sym_AS,
  [3410] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(579), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [3418] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(254), 1,
      anon_sym_LPAREN,
    STATE(87), 1,
      sym_arguments,
  [3428] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(581), 1,
      anon_sym_EQ,
    ACTIONS(583), 1,
      anon_sym_AS,
  [3438] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(585), 2,
      anon_sym_REALLY,
      anon_sym_IS,
  [3446] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(587), 1,
      sym_full_stop,
  [3453] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(589), 1,
      anon_sym_COMMA,
  [3460] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(591), 1,
      sym_full_stop,
  [3467] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(593), 1,
      sym_full_stop,
  [3474] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(595), 1,
      anon_sym_RBRACK,
  [3481] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(597), 1,
      anon_sym_RBRACK,
  [3488] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(599), 1,
      anon_sym_IS,
  [3495] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(601), 1,
      anon_sym_RPAREN,
  [3502] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(603), 1,
      anon_sym_COMMA,
  [3509] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(605), 1,
      sym_identifier,
  [3516] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(607), 1,
      ts_builtin_sym_end,
  [3523] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(609), 1,
      anon_sym_RPAREN,
  [3530] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(611), 1,
      sym_string,
  [3537] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(613), 1,
      sym_full_stop,
  [3544] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(615), 1,
      anon_sym_RBRACK,
  [3551] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(617), 1,
      sym_identifier,
  [3558] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(619), 1,
      sym_identifier,
  [3565] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(621), 1,
      sym_full_stop,
  [3572] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(623), 1,
      anon_sym_COLON,
  [3579] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(625), 1,
      anon_sym_RPAREN,
};

static const uint32_t ts_small_parse_table_map[] = {
  [SMALL_STATE(2)] = 0,
  [SMALL_STATE(3)] = 48,
  [SMALL_STATE(4)] = 90,
  [SMALL_STATE(5)] = 132,
  [SMALL_STATE(6)] = 174,
  [SMALL_STATE(7)] = 216,
  [SMALL_STATE(8)] = 258,
  [SMALL_STATE(9)] = 300,
  [SMALL_STATE(10)] = 342,
  [SMALL_STATE(11)] = 384,
  [SMALL_STATE(12)] = 426,
  [SMALL_STATE(13)] = 467,
  [SMALL_STATE(14)] = 506,
  [SMALL_STATE(15)] = 545,
  [SMALL_STATE(16)] = 584,
  [SMALL_STATE(17)] = 623,
  [SMALL_STATE(18)] = 662,
  [SMALL_STATE(19)] = 700,
  [SMALL_STATE(20)] = 738,
  [SMALL_STATE(21)] = 776,
  [SMALL_STATE(22)] = 814,
  [SMALL_STATE(23)] = 852,
  [SMALL_STATE(24)] = 887,
  [SMALL_STATE(25)] = 919,
  [SMALL_STATE(26)] = 951,
  [SMALL_STATE(27)] = 983,
  [SMALL_STATE(28)] = 1009,
  [SMALL_STATE(29)] = 1042,
  [SMALL_STATE(30)] = 1075,
  [SMALL_STATE(31)] = 1108,
  [SMALL_STATE(32)] = 1141,
  [SMALL_STATE(33)] = 1171,
  [SMALL_STATE(34)] = 1191,
  [SMALL_STATE(35)] = 1211,
  [SMALL_STATE(36)] = 1231,
  [SMALL_STATE(37)] = 1251,
  [SMALL_STATE(38)] = 1281,
  [SMALL_STATE(39)] = 1311,
  [SMALL_STATE(40)] = 1341,
  [SMALL_STATE(41)] = 1361,
  [SMALL_STATE(42)] = 1380,
  [SMALL_STATE(43)] = 1403,
  [SMALL_STATE(44)] = 1428,
  [SMALL_STATE(45)] = 1447,
  [SMALL_STATE(46)] = 1466,
  [SMALL_STATE(47)] = 1484,
  [SMALL_STATE(48)] = 1506,
  [SMALL_STATE(49)] = 1528,
  [SMALL_STATE(50)] = 1550,
  [SMALL_STATE(51)] = 1573,
  [SMALL_STATE(52)] = 1596,
  [SMALL_STATE(53)] = 1619,
  [SMALL_STATE(54)] = 1642,
  [SMALL_STATE(55)] = 1665,
  [SMALL_STATE(56)] = 1688,
  [SMALL_STATE(57)] = 1711,
  [SMALL_STATE(58)] = 1731,
  [SMALL_STATE(59)] = 1751,
  [SMALL_STATE(60)] = 1771,
  [SMALL_STATE(61)] = 1791,
  [SMALL_STATE(62)] = 1811,
  [SMALL_STATE(63)] = 1827,
  [SMALL_STATE(64)] = 1847,
  [SMALL_STATE(65)] = 1867,
  [SMALL_STATE(66)] = 1882,
  [SMALL_STATE(67)] = 1896,
  [SMALL_STATE(68)] = 1910,
  [SMALL_STATE(69)] = 1932,
  [SMALL_STATE(70)] = 1944,
  [SMALL_STATE(71)] = 1956,
  [SMALL_STATE(72)] = 1970,
  [SMALL_STATE(73)] = 1986,
  [SMALL_STATE(74)] = 2000,
  [SMALL_STATE(75)] = 2014,
  [SMALL_STATE(76)] = 2032,
  [SMALL_STATE(77)] = 2046,
  [SMALL_STATE(78)] = 2060,
  [SMALL_STATE(79)] = 2074,
  [SMALL_STATE(80)] = 2088,
  [SMALL_STATE(81)] = 2102,
  [SMALL_STATE(82)] = 2116,
  [SMALL_STATE(83)] = 2130,
  [SMALL_STATE(84)] = 2142,
  [SMALL_STATE(85)] = 2154,
  [SMALL_STATE(86)] = 2170,
  [SMALL_STATE(87)] = 2188,
  [SMALL_STATE(88)] = 2200,
  [SMALL_STATE(89)] = 2216,
  [SMALL_STATE(90)] = 2232,
  [SMALL_STATE(91)] = 2246,
  [SMALL_STATE(92)] = 2264,
  [SMALL_STATE(93)] = 2278,
  [SMALL_STATE(94)] = 2292,
  [SMALL_STATE(95)] = 2306,
  [SMALL_STATE(96)] = 2320,
  [SMALL_STATE(97)] = 2333,
  [SMALL_STATE(98)] = 2344,
  [SMALL_STATE(99)] = 2361,
  [SMALL_STATE(100)] = 2380,
  [SMALL_STATE(101)] = 2397,
  [SMALL_STATE(102)] = 2408,
  [SMALL_STATE(103)] = 2419,
  [SMALL_STATE(104)] = 2430,
  [SMALL_STATE(105)] = 2445,
  [SMALL_STATE(106)] = 2456,
  [SMALL_STATE(107)] = 2467,
  [SMALL_STATE(108)] = 2478,
  [SMALL_STATE(109)] = 2489,
  [SMALL_STATE(110)] = 2500,
  [SMALL_STATE(111)] = 2511,
  [SMALL_STATE(112)] = 2528,
  [SMALL_STATE(113)] = 2543,
  [SMALL_STATE(114)] = 2562,
  [SMALL_STATE(115)] = 2577,
  [SMALL_STATE(116)] = 2588,
  [SMALL_STATE(117)] = 2599,
  [SMALL_STATE(118)] = 2610,
  [SMALL_STATE(119)] = 2621,
  [SMALL_STATE(120)] = 2632,
  [SMALL_STATE(121)] = 2643,
  [SMALL_STATE(122)] = 2654,
  [SMALL_STATE(123)] = 2665,
  [SMALL_STATE(124)] = 2676,
  [SMALL_STATE(125)] = 2691,
  [SMALL_STATE(126)] = 2702,
  [SMALL_STATE(127)] = 2715,
  [SMALL_STATE(128)] = 2731,
  [SMALL_STATE(129)] = 2747,
  [SMALL_STATE(130)] = 2757,
  [SMALL_STATE(131)] = 2773,
  [SMALL_STATE(132)] = 2789,
  [SMALL_STATE(133)] = 2805,
  [SMALL_STATE(134)] = 2821,
  [SMALL_STATE(135)] = 2837,
  [SMALL_STATE(136)] = 2850,
  [SMALL_STATE(137)] = 2861,
  [SMALL_STATE(138)] = 2874,
  [SMALL_STATE(139)] = 2887,
  [SMALL_STATE(140)] = 2898,
  [SMALL_STATE(141)] = 2911,
  [SMALL_STATE(142)] = 2924,
  [SMALL_STATE(143)] = 2937,
  [SMALL_STATE(144)] = 2950,
  [SMALL_STATE(145)] = 2963,
  [SMALL_STATE(146)] = 2972,
  [SMALL_STATE(147)] = 2985,
  [SMALL_STATE(148)] = 2998,
  [SMALL_STATE(149)] = 3011,
  [SMALL_STATE(150)] = 3024,
  [SMALL_STATE(151)] = 3035,
  [SMALL_STATE(152)] = 3048,
  [SMALL_STATE(153)] = 3061,
  [SMALL_STATE(154)] = 3074,
  [SMALL_STATE(155)] = 3087,
  [SMALL_STATE(156)] = 3098,
  [SMALL_STATE(157)] = 3109,
  [SMALL_STATE(158)] = 3122,
  [SMALL_STATE(159)] = 3135,
  [SMALL_STATE(160)] = 3148,
  [SMALL_STATE(161)] = 3161,
  [SMALL_STATE(162)] = 3170,
  [SMALL_STATE(163)] = 3183,
  [SMALL_STATE(164)] = 3196,
  [SMALL_STATE(165)] = 3209,
  [SMALL_STATE(166)] = 3222,
  [SMALL_STATE(167)] = 3232,
  [SMALL_STATE(168)] = 3240,
  [SMALL_STATE(169)] = 3250,
  [SMALL_STATE(170)] = 3258,
  [SMALL_STATE(171)] = 3266,
  [SMALL_STATE(172)] = 3274,
  [SMALL_STATE(173)] = 3282,
  [SMALL_STATE(174)] = 3292,
  [SMALL_STATE(175)] = 3300,
  [SMALL_STATE(176)] = 3308,
  [SMALL_STATE(177)] = 3316,
  [SMALL_STATE(178)] = 3326,
  [SMALL_STATE(179)] = 3334,
  [SMALL_STATE(180)] = 3344,
  [SMALL_STATE(181)] = 3352,
  [SMALL_STATE(182)] = 3360,
  [SMALL_STATE(183)] = 3368,
  [SMALL_STATE(184)] = 3376,
  [SMALL_STATE(185)] = 3384,
  [SMALL_STATE(186)] = 3394,
  [SMALL_STATE(187)] = 3402,
  [SMALL_STATE(188)] = 3410,
  [SMALL_STATE(189)] = 3418,
  [SMALL_STATE(190)] = 3428,
  [SMALL_STATE(191)] = 3438,
  [SMALL_STATE(192)] = 3446,
  [SMALL_STATE(193)] = 3453,
  [SMALL_STATE(194)] = 3460,
  [SMALL_STATE(195)] = 3467,
  [SMALL_STATE(196)] = 3474,
  [SMALL_STATE(197)] = 3481,
  [SMALL_STATE(198)] = 3488,
  [SMALL_STATE(199)] = 3495,
  [SMALL_STATE(200)] = 3502,
  [SMALL_STATE(201)] = 3509,
  [SMALL_STATE(202)] = 3516,
  [SMALL_STATE(203)] = 3523,
  [SMALL_STATE(204)] = 3530,
  [SMALL_STATE(205)] = 3537,
  [SMALL_STATE(206)] = 3544,
  [SMALL_STATE(207)] = 3551,
  [SMALL_STATE(208)] = 3558,
  [SMALL_STATE(209)] = 3565,
  [SMALL_STATE(210)] = 3572,
  [SMALL_STATE(211)] = 3579,
};

static const TSParseActionEntry ts_parse_actions[] = {
  [0] = {.entry = {.count = 0, .reusable = false}},
  [1] = {.entry = {.count = 1, .reusable = false}}, RECOVER(),
  [3] = {.entry = {.count = 1, .reusable = true}}, SHIFT_EXTRA(),
  [5] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_source_file, 0, 0, 0),
  [7] = {.entry = {.count = 1, .reusable = false}}, SHIFT(68),
  [9] = {.entry = {.count = 1, .reusable = false}}, SHIFT(204),
  [11] = {.entry = {.count = 1, .reusable = false}}, SHIFT(201),
  [13] = {.entry = {.count = 1, .reusable = true}}, SHIFT(12),
  [15] = {.entry = {.count = 1, .reusable = false}}, SHIFT(189),
  [17] = {.entry = {.count = 1, .reusable = true}}, SHIFT(18),
  [19] = {.entry = {.count = 1, .reusable = false}}, SHIFT(130),
  [21] = {.entry = {.count = 1, .reusable = false}}, SHIFT(165),
  [23] = {.entry = {.count = 1, .reusable = false}}, SHIFT(185),
  [25] = {.entry = {.count = 1, .reusable = false}}, SHIFT(173),
  [27] = {.entry = {.count = 1, .reusable = true}}, SHIFT(77),
  [29] = {.entry = {.count = 1, .reusable = false}}, SHIFT(47),
  [31] = {.entry = {.count = 1, .reusable = true}}, SHIFT(3),
  [33] = {.entry = {.count = 1, .reusable = true}}, SHIFT(118),
  [35] = {.entry = {.count = 1, .reusable = true}}, SHIFT(5),
  [37] = {.entry = {.count = 1, .reusable = true}}, SHIFT(54),
  [39] = {.entry = {.count = 1, .reusable = true}}, SHIFT(94),
  [41] = {.entry = {.count = 1, .reusable = false}}, SHIFT(94),
  [43] = {.entry = {.count = 1, .reusable = true}}, SHIFT(83),
  [45] = {.entry = {.count = 1, .reusable = true}}, SHIFT(122),
  [47] = {.entry = {.count = 1, .reusable = true}}, SHIFT(70),
  [49] = {.entry = {.count = 1, .reusable = true}}, SHIFT(116),
  [51] = {.entry = {.count = 1, .reusable = true}}, SHIFT(117),
  [53] = {.entry = {.count = 1, .reusable = true}}, SHIFT(84),
  [55] = {.entry = {.count = 1, .reusable = true}}, SHIFT(119),
  [57] = {.entry = {.count = 1, .reusable = true}}, SHIFT(121),
  [59] = {.entry = {.count = 1, .reusable = true}}, SHIFT(79),
  [61] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 1, 0, 0),
  [63] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 1, 0, 0),
  [65] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_source_file, 1, 0, 0),
  [67] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0),
  [69] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(68),
  [72] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(204),
  [75] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(201),
  [78] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(12),
  [81] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__named_type, 1, 0, 9),
  [83] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__named_type, 1, 0, 9),
  [85] = {.entry = {.count = 1, .reusable = true}}, SHIFT(29),
  [87] = {.entry = {.count = 1, .reusable = true}}, SHIFT(27),
  [89] = {.entry = {.count = 1, .reusable = true}}, SHIFT(150),
  [91] = {.entry = {.count = 1, .reusable = true}}, SHIFT(33),
  [93] = {.entry = {.count = 1, .reusable = true}}, SHIFT(38),
  [95] = {.entry = {.count = 1, .reusable = true}}, SHIFT(44),
  [97] = {.entry = {.count = 1, .reusable = false}}, SHIFT(44),
  [99] = {.entry = {.count = 1, .reusable = true}}, SHIFT(40),
  [101] = {.entry = {.count = 1, .reusable = true}}, SHIFT(199),
  [103] = {.entry = {.count = 1, .reusable = true}}, SHIFT(36),
  [105] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 5, 0, 0),
  [107] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 5, 0, 0),
  [109] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 3, 0, 0),
  [111] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 3, 0, 0),
  [113] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_generic_type, 2, 0, 16),
  [115] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_generic_type, 2, 0, 16),
  [117] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 4, 0, 0),
  [119] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 4, 0, 0),
  [121] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 2, 0, 0),
  [123] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 2, 0, 0),
  [125] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_strict_type, 2, 0, 0),
  [127] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_strict_type, 2, 0, 0),
  [129] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_signature_repeat1, 2, 0, 0),
  [131] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_signature_repeat1, 2, 0, 0),
  [133] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_signature_repeat1, 2, 0, 0), SHIFT_REPEAT(39),
  [136] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type, 1, 0, 10),
  [138] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type, 1, 0, 10),
  [140] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list_type, 3, 0, 0),
  [142] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_list_type, 3, 0, 0),
  [144] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__simple_term, 1, 0, 0),
  [146] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_signature, 2, 0, 0),
  [148] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_signature, 2, 0, 0),
  [150] = {.entry = {.count = 1, .reusable = true}}, SHIFT(39),
  [152] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_signature, 3, 0, 0),
  [154] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_signature, 3, 0, 0),
  [156] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 3, 0, 12),
  [158] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 3, 0, 12),
  [160] = {.entry = {.count = 1, .reusable = false}}, SHIFT(57),
  [162] = {.entry = {.count = 1, .reusable = false}}, SHIFT(100),
  [164] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0), SHIFT_REPEAT(55),
  [167] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0),
  [169] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0), SHIFT_REPEAT(51),
  [172] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0), SHIFT_REPEAT(51),
  [175] = {.entry = {.count = 1, .reusable = false}}, SHIFT_EXTRA(),
  [177] = {.entry = {.count = 1, .reusable = false}}, SHIFT(55),
  [179] = {.entry = {.count = 1, .reusable = false}}, SHIFT(106),
  [181] = {.entry = {.count = 1, .reusable = true}}, SHIFT(51),
  [183] = {.entry = {.count = 1, .reusable = false}}, SHIFT(51),
  [185] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 2, 0, 2),
  [187] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 2, 0, 2),
  [189] = {.entry = {.count = 1, .reusable = false}}, SHIFT(58),
  [191] = {.entry = {.count = 1, .reusable = false}}, SHIFT(97),
  [193] = {.entry = {.count = 1, .reusable = true}}, SHIFT(52),
  [195] = {.entry = {.count = 1, .reusable = false}}, SHIFT(52),
  [197] = {.entry = {.count = 1, .reusable = false}}, SHIFT(92),
  [199] = {.entry = {.count = 1, .reusable = true}}, SHIFT(56),
  [201] = {.entry = {.count = 1, .reusable = false}}, SHIFT(56),
  [203] = {.entry = {.count = 1, .reusable = false}}, SHIFT(93),
  [205] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 4, 0, 12),
  [207] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 4, 0, 12),
  [209] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 3, 0, 2),
  [211] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 3, 0, 2),
  [213] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 5, 0, 22),
  [215] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 5, 0, 22),
  [217] = {.entry = {.count = 1, .reusable = true}}, SHIFT(139),
  [219] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 32),
  [221] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 32),
  [223] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 32), SHIFT_REPEAT(139),
  [226] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 6, 0, 33),
  [228] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 6, 0, 33),
  [230] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 4, 0, 14),
  [232] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 4, 0, 14),
  [234] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 5, 0, 24),
  [236] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 5, 0, 24),
  [238] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 31),
  [240] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 31),
  [242] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 4, 0, 21),
  [244] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 4, 0, 21),
  [246] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 3, 0, 11),
  [248] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 3, 0, 11),
  [250] = {.entry = {.count = 1, .reusable = true}}, SHIFT(208),
  [252] = {.entry = {.count = 1, .reusable = true}}, SHIFT(30),
  [254] = {.entry = {.count = 1, .reusable = true}}, SHIFT(4),
  [256] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 3, 0, 0),
  [258] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 4, 0, 0),
  [260] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 4, 0, 18),
  [262] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 4, 0, 18),
  [264] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2, 0, 0), SHIFT_REPEAT(13),
  [267] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2, 0, 0),
  [269] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_modes, 3, 0, 0),
  [271] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_modes, 3, 0, 0),
  [273] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 5, 0, 30),
  [275] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 5, 0, 30),
  [277] = {.entry = {.count = 1, .reusable = true}}, SHIFT(191),
  [279] = {.entry = {.count = 1, .reusable = false}}, SHIFT(167),
  [281] = {.entry = {.count = 1, .reusable = true}}, SHIFT(167),
  [283] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_modes, 2, 0, 0),
  [285] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_modes, 2, 0, 0),
  [287] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 3, 0, 4),
  [289] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 3, 0, 4),
  [291] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 4, 0, 19),
  [293] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 4, 0, 19),
  [295] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_query, 2, 0, 0),
  [297] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_query, 2, 0, 0),
  [299] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 4, 0, 15),
  [301] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 4, 0, 15),
  [303] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_query, 3, 0, 7),
  [305] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_query, 3, 0, 7),
  [307] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 5, 0, 25),
  [309] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 5, 0, 25),
  [311] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 2, 0, 0),
  [313] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 5, 0, 0),
  [315] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 2, 0, 0), SHIFT_REPEAT(24),
  [318] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 2, 0, 0),
  [320] = {.entry = {.count = 1, .reusable = true}}, SHIFT(181),
  [322] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_call, 2, 0, 3),
  [324] = {.entry = {.count = 1, .reusable = true}}, SHIFT(24),
  [326] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__disjunct, 1, 0, 0),
  [328] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_conjunction, 2, 0, 0),
  [330] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_fact, 2, 0, 4),
  [332] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_fact, 2, 0, 4),
  [334] = {.entry = {.count = 1, .reusable = true}}, SHIFT(186),
  [336] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_quoted_code, 2, 0, 0),
  [338] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quoted_code, 2, 0, 0),
  [340] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_quoted_code, 3, 0, 0),
  [342] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quoted_code, 3, 0, 0),
  [344] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__term, 1, 0, 0),
  [346] = {.entry = {.count = 1, .reusable = true}}, SHIFT(207),
  [348] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_include, 2, 0, 1),
  [350] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_include, 2, 0, 1),
  [352] = {.entry = {.count = 1, .reusable = true}}, SHIFT(174),
  [354] = {.entry = {.count = 1, .reusable = true}}, SHIFT(75),
  [356] = {.entry = {.count = 1, .reusable = true}}, SHIFT(73),
  [358] = {.entry = {.count = 1, .reusable = true}}, SHIFT(21),
  [360] = {.entry = {.count = 1, .reusable = true}}, SHIFT(155),
  [362] = {.entry = {.count = 1, .reusable = false}}, SHIFT(155),
  [364] = {.entry = {.count = 1, .reusable = true}}, SHIFT(76),
  [366] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_filter, 2, 0, 5),
  [368] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_aggregate, 2, 0, 6),
  [370] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 3, 0, 0),
  [372] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__expression, 1, 0, 0),
  [374] = {.entry = {.count = 1, .reusable = true}}, SHIFT(23),
  [376] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 3, 0, 0),
  [378] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_parenthesized, 3, 0, 0),
  [380] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_cast, 3, 0, 29),
  [382] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound, 2, 0, 17),
  [384] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_modes_repeat1, 2, 0, 0), SHIFT_REPEAT(75),
  [387] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_modes_repeat1, 2, 0, 0),
  [389] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_disjunction, 2, 0, 0),
  [391] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_mode_case_repeat1, 2, 0, 28),
  [393] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_mode_case_repeat1, 2, 0, 28), SHIFT_REPEAT(155),
  [396] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_mode_case_repeat1, 2, 0, 28), SHIFT_REPEAT(155),
  [399] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2, 0, 0),
  [401] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2, 0, 0), SHIFT_REPEAT(23),
  [404] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 4, 0, 0),
  [406] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 4, 0, 0),
  [408] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 2, 0, 0),
  [410] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 5, 0, 0),
  [412] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 5, 0, 37),
  [414] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 5, 0, 0),
  [416] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 2, 0, 0),
  [418] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 6, 0, 40),
  [420] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__aggregated, 7, 0, 41),
  [422] = {.entry = {.count = 1, .reusable = true}}, SHIFT(8),
  [424] = {.entry = {.count = 1, .reusable = true}}, SHIFT(14),
  [426] = {.entry = {.count = 1, .reusable = true}}, SHIFT(105),
  [428] = {.entry = {.count = 1, .reusable = true}}, SHIFT(130),
  [430] = {.entry = {.count = 1, .reusable = true}}, SHIFT(210),
  [432] = {.entry = {.count = 1, .reusable = true}}, SHIFT(156),
  [434] = {.entry = {.count = 1, .reusable = true}}, SHIFT(32),
  [436] = {.entry = {.count = 1, .reusable = true}}, SHIFT(144),
  [438] = {.entry = {.count = 1, .reusable = true}}, SHIFT(11),
  [440] = {.entry = {.count = 1, .reusable = true}}, SHIFT(16),
  [442] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_type_parameters_repeat1, 2, 0, 0), SHIFT_REPEAT(179),
  [445] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_parameters_repeat1, 2, 0, 0),
  [447] = {.entry = {.count = 1, .reusable = true}}, SHIFT(160),
  [449] = {.entry = {.count = 1, .reusable = true}}, SHIFT(20),
  [451] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_quantification_repeat1, 2, 0, 28), SHIFT_REPEAT(160),
  [454] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_quantification_repeat1, 2, 0, 28),
  [456] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_mode_switch_repeat1, 2, 0, 0), SHIFT_REPEAT(177),
  [459] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_mode_switch_repeat1, 2, 0, 0),
  [461] = {.entry = {.count = 1, .reusable = true}}, SHIFT(187),
  [463] = {.entry = {.count = 1, .reusable = true}}, SHIFT(188),
  [465] = {.entry = {.count = 1, .reusable = false}}, SHIFT(188),
  [467] = {.entry = {.count = 1, .reusable = true}}, SHIFT(178),
  [469] = {.entry = {.count = 1, .reusable = true}}, SHIFT(9),
  [471] = {.entry = {.count = 1, .reusable = true}}, SHIFT(171),
  [473] = {.entry = {.count = 1, .reusable = true}}, SHIFT(164),
  [475] = {.entry = {.count = 1, .reusable = false}}, SHIFT(164),
  [477] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quantification, 5, 0, 34),
  [479] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_predicate_declaration_repeat1, 2, 0, 13), SHIFT_REPEAT(208),
  [482] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_predicate_declaration_repeat1, 2, 0, 13),
  [484] = {.entry = {.count = 1, .reusable = true}}, SHIFT(142),
  [486] = {.entry = {.count = 1, .reusable = true}}, SHIFT(28),
  [488] = {.entry = {.count = 1, .reusable = true}}, SHIFT(31),
  [490] = {.entry = {.count = 1, .reusable = true}}, SHIFT(34),
  [492] = {.entry = {.count = 1, .reusable = true}}, SHIFT(91),
  [494] = {.entry = {.count = 1, .reusable = true}}, SHIFT(86),
  [496] = {.entry = {.count = 1, .reusable = true}}, SHIFT(172),
  [498] = {.entry = {.count = 1, .reusable = true}}, SHIFT(133),
  [500] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 1, 0, 0),
  [502] = {.entry = {.count = 1, .reusable = true}}, SHIFT(7),
  [504] = {.entry = {.count = 1, .reusable = true}}, SHIFT(103),
  [506] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_mode_case_repeat1, 1, 0, 20),
  [508] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_mode_case_repeat1, 1, 0, 20),
  [510] = {.entry = {.count = 1, .reusable = true}}, SHIFT(10),
  [512] = {.entry = {.count = 1, .reusable = true}}, SHIFT(6),
  [514] = {.entry = {.count = 1, .reusable = true}}, SHIFT(69),
  [516] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_bindings_repeat1, 2, 0, 0), SHIFT_REPEAT(124),
  [519] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_bindings_repeat1, 2, 0, 0),
  [521] = {.entry = {.count = 1, .reusable = true}}, SHIFT(183),
  [523] = {.entry = {.count = 1, .reusable = false}}, SHIFT(183),
  [525] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quantification, 4, 0, 27),
  [527] = {.entry = {.count = 1, .reusable = true}}, SHIFT(128),
  [529] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 2, 0, 0),
  [531] = {.entry = {.count = 1, .reusable = true}}, SHIFT(19),
  [533] = {.entry = {.count = 1, .reusable = true}}, SHIFT(141),
  [535] = {.entry = {.count = 1, .reusable = true}}, SHIFT(169),
  [537] = {.entry = {.count = 1, .reusable = true}}, SHIFT(163),
  [539] = {.entry = {.count = 1, .reusable = false}}, SHIFT(163),
  [541] = {.entry = {.count = 1, .reusable = true}}, SHIFT(198),
  [543] = {.entry = {.count = 1, .reusable = true}}, SHIFT(126),
  [545] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 1, 0, 0),
  [547] = {.entry = {.count = 1, .reusable = true}}, SHIFT(2),
  [549] = {.entry = {.count = 1, .reusable = true}}, SHIFT(90),
  [551] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_parameters, 3, 0, 23),
  [553] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_predicate_declaration_repeat1, 2, 0, 8),
  [555] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_parameters, 2, 0, 0),
  [557] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_bindings, 3, 0, 0),
  [559] = {.entry = {.count = 1, .reusable = true}}, SHIFT(43),
  [561] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_determinism, 1, 0, 0),
  [563] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode, 3, 0, 35),
  [565] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_case, 4, 0, 36),
  [567] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_parameters, 5, 0, 23),
  [569] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_bindings, 4, 0, 0),
  [571] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_quantification_repeat1, 2, 0, 26),
  [573] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode, 4, 0, 38),
  [575] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_bindings, 5, 0, 0),
  [577] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_parameters, 4, 0, 23),
  [579] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_parameters_repeat1, 2, 0, 23),
  [581] = {.entry = {.count = 1, .reusable = true}}, SHIFT(136),
  [583] = {.entry = {.count = 1, .reusable = true}}, SHIFT(37),
  [585] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_bindings, 2, 0, 0),
  [587] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_default_case, 3, 0, 39),
  [589] = {.entry = {.count = 1, .reusable = true}}, SHIFT(17),
  [591] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 3, 0, 0),
  [593] = {.entry = {.count = 1, .reusable = true}}, SHIFT(66),
  [595] = {.entry = {.count = 1, .reusable = true}}, SHIFT(123),
  [597] = {.entry = {.count = 1, .reusable = true}}, SHIFT(120),
  [599] = {.entry = {.count = 1, .reusable = true}}, SHIFT(96),
  [601] = {.entry = {.count = 1, .reusable = true}}, SHIFT(62),
  [603] = {.entry = {.count = 1, .reusable = true}}, SHIFT(15),
  [605] = {.entry = {.count = 1, .reusable = true}}, SHIFT(131),
  [607] = {.entry = {.count = 1, .reusable = true}},  ACCEPT_INPUT(),
  [609] = {.entry = {.count = 1, .reusable = true}}, SHIFT(125),
  [611] = {.entry = {.count = 1, .reusable = true}}, SHIFT(95),
  [613] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 4, 0, 0),
  [615] = {.entry = {.count = 1, .reusable = true}}, SHIFT(45),
  [617] = {.entry = {.count = 1, .reusable = true}}, SHIFT(109),
  [619] = {.entry = {.count = 1, .reusable = true}}, SHIFT(170),
  [621] = {.entry = {.count = 1, .reusable = true}}, SHIFT(81),
  [623] = {.entry = {.count = 1, .reusable = true}}, SHIFT(22),
  [625] = {.entry = {.count = 1, .reusable = true}}, SHIFT(108),
};

#ifdef __cplusplus
extern "C" {
#endif
#ifdef TREE_SITTER_HIDE_SYMBOLS
#define TS_PUBLIC
#elif defined(_WIN32)
#define TS_PUBLIC __declspec(dllexport)
#else
#define TS_PUBLIC __attribute__((visibility("default")))
#endif

TS_PUBLIC const TSLanguage *tree_sitter_tyruba(void) {
  static const TSLanguage language = {
    .version = LANGUAGE_VERSION,
    .symbol_count = SYMBOL_COUNT,
    .alias_count = ALIAS_COUNT,
    .token_count = TOKEN_COUNT,
    .external_token_count = EXTERNAL_TOKEN_COUNT,
    .state_count = STATE_COUNT,
    .large_state_count = LARGE_STATE_COUNT,
    .production_id_count = PRODUCTION_ID_COUNT,
    .field_count = FIELD_COUNT,
    .max_alias_sequence_length = MAX_ALIAS_SEQUENCE_LENGTH,
    .parse_table = &ts_parse_table[0][0],
    .small_parse_table = ts_small_parse_table,
    .small_parse_table_map = ts_small_parse_table_map,
    .parse_actions = ts_parse_actions,
    .symbol_names = ts_symbol_names,
    .field_names = ts_field_names,
    .field_map_slices = ts_field_map_slices,
    .field_map_entries = ts_field_map_entries,
    .symbol_metadata = ts_symbol_metadata,
    .public_symbol_map = ts_symbol_map,
    .alias_map = ts_non_terminal_alias_map,
    .alias_sequences = &ts_alias_sequences[0][0],
    .lex_modes = ts_lex_modes,
    .lex_fn = ts_lex,
    .keyword_lex_fn = ts_lex_keywords,
    .keyword_capture_token = sym_identifier,
    .primary_state_ids = ts_primary_state_ids,
  };
  return &language;
}
#ifdef __cplusplus
}
#endif
