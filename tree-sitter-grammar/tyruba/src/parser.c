#include "tree_sitter/parser.h"

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#define LANGUAGE_VERSION 14
#define STATE_COUNT 203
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
  [52] = 51,
  [53] = 47,
  [54] = 54,
  [55] = 55,
  [56] = 56,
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
  [92] = 87,
  [93] = 93,
  [94] = 94,
  [95] = 95,
  [96] = 96,
  [97] = 97,
  [98] = 98,
  [99] = 99,
  [100] = 100,
  [101] = 101,
  [102] = 88,
  [103] = 103,
  [104] = 104,
  [105] = 105,
  [106] = 106,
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
        '!', 13,
        '"', 2,
        '#', 76,
        '\'', 3,
        '(', 50,
        ')', 51,
        ',', 48,
        '-', 10,
        '.', 113,
        '/', 6,
        '0', 105,
        ':', 60,
        ';', 61,
        '<', 54,
        '=', 52,
        '>', 55,
        '?', 102,
        '[', 56,
        '\\', 15,
        ']', 57,
        '{', 62,
        '|', 53,
        '}', 63,
      );
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) SKIP(0);
      if (('1' <= lookahead && lookahead <= '9')) ADVANCE(106);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(98);
      END_STATE();
    case 1:
      ADVANCE_MAP(
        '!', 13,
        '"', 2,
        '#', 84,
        '\'', 3,
        ')', 51,
        '-', 10,
        '.', 24,
        '/', 6,
        '0', 105,
        '<', 54,
        '>', 55,
        '?', 103,
        '[', 56,
        '\\', 15,
        ']', 57,
        '{', 62,
      );
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) SKIP(1);
      if (('1' <= lookahead && lookahead <= '9')) ADVANCE(106);
      if (lookahead == '$' ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(98);
      END_STATE();
    case 2:
      if (lookahead == '"') ADVANCE(110);
      if (lookahead == '\\') ADVANCE(39);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(2);
      END_STATE();
    case 3:
      if (lookahead == '\'') ADVANCE(110);
      if (lookahead == '\\') ADVANCE(40);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(3);
      END_STATE();
    case 4:
      ADVANCE_MAP(
        '(', 50,
        ')', 51,
        ',', 48,
        '.', 112,
        '/', 5,
        ':', 59,
        ';', 61,
        '<', 54,
        '=', 52,
        '>', 55,
        '?', 103,
        '[', 56,
        '\\', 15,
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
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(98);
      END_STATE();
    case 5:
      if (lookahead == '*') ADVANCE(8);
      if (lookahead == '/') ADVANCE(115);
      END_STATE();
    case 6:
      if (lookahead == '*') ADVANCE(8);
      if (lookahead == '/') ADVANCE(115);
      if (lookahead == '\\') ADVANCE(41);
      if (lookahead != 0) ADVANCE(11);
      END_STATE();
    case 7:
      if (lookahead == '*') ADVANCE(7);
      if (lookahead == '/') ADVANCE(114);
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
      if (lookahead == '.') ADVANCE(24);
      if (lookahead == '0') ADVANCE(105);
      if (('1' <= lookahead && lookahead <= '9')) ADVANCE(106);
      END_STATE();
    case 11:
      if (lookahead == '/') ADVANCE(111);
      if (lookahead == '\\') ADVANCE(41);
      if (lookahead != 0) ADVANCE(11);
      END_STATE();
    case 12:
      if (lookahead == '/') ADVANCE(64);
      if (lookahead == '?') ADVANCE(102);
      if (lookahead == '{') ADVANCE(62);
      if (lookahead == '}') ADVANCE(63);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ' ||
          lookahead == 0xfeff) ADVANCE(67);
      if (lookahead != 0) ADVANCE(69);
      END_STATE();
    case 13:
      if (lookahead == '\\') ADVANCE(17);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(100);
      END_STATE();
    case 14:
      if (lookahead == ']') ADVANCE(99);
      END_STATE();
    case 15:
      if (lookahead == 'u') ADVANCE(16);
      END_STATE();
    case 16:
      if (lookahead == 'u') ADVANCE(16);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(35);
      END_STATE();
    case 17:
      if (lookahead == 'u') ADVANCE(18);
      END_STATE();
    case 18:
      if (lookahead == 'u') ADVANCE(18);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(36);
      END_STATE();
    case 19:
      if (lookahead == 'u') ADVANCE(20);
      END_STATE();
    case 20:
      if (lookahead == 'u') ADVANCE(20);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(37);
      END_STATE();
    case 21:
      if (lookahead == 'u') ADVANCE(22);
      END_STATE();
    case 22:
      if (lookahead == 'u') ADVANCE(22);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(38);
      END_STATE();
    case 23:
      if (lookahead == '+' ||
          lookahead == '-') ADVANCE(25);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(109);
      END_STATE();
    case 24:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(107);
      END_STATE();
    case 25:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(109);
      END_STATE();
    case 26:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(98);
      END_STATE();
    case 27:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(100);
      END_STATE();
    case 28:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(84);
      END_STATE();
    case 29:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(101);
      END_STATE();
    case 30:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(108);
      END_STATE();
    case 31:
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(26);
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
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(31);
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
      if (lookahead != 0 &&
          lookahead != '\n') ADVANCE(2);
      END_STATE();
    case 40:
      if (lookahead != 0 &&
          lookahead != '\n') ADVANCE(3);
      END_STATE();
    case 41:
      if (lookahead != 0) ADVANCE(11);
      END_STATE();
    case 42:
      if (eof) ADVANCE(43);
      ADVANCE_MAP(
        '#', 90,
        '(', 50,
        ')', 51,
        ',', 48,
        '.', 112,
        '/', 5,
        ':', 9,
        ';', 61,
        '<', 54,
        '>', 55,
        '?', 103,
        '[', 56,
        '\\', 15,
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
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(98);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(ts_builtin_sym_end);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(anon_sym_POUNDinclude);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(anon_sym_POUNDinclude);
      if (lookahead == '\\') ADVANCE(15);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 46:
      ACCEPT_TOKEN(anon_sym_POUNDlibrary);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(anon_sym_POUNDlibrary);
      if (lookahead == '\\') ADVANCE(15);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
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
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'a') ADVANCE(81);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'b') ADVANCE(80);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 73:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'c') ADVANCE(78);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 74:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'd') ADVANCE(75);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 75:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'e') ADVANCE(44);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 76:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'i') ADVANCE(79);
      if (lookahead == 'l') ADVANCE(77);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 77:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'i') ADVANCE(72);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 78:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'l') ADVANCE(82);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 79:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'n') ADVANCE(73);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'r') ADVANCE(71);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'r') ADVANCE(83);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'u') ADVANCE(74);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 83:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (lookahead == 'y') ADVANCE(46);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 84:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '[') ADVANCE(14);
      if (lookahead == '\\') ADVANCE(19);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(84);
      END_STATE();
    case 85:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'a') ADVANCE(95);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 86:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'b') ADVANCE(94);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 87:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'c') ADVANCE(92);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 88:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'd') ADVANCE(89);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 89:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'e') ADVANCE(45);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 90:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'i') ADVANCE(93);
      if (lookahead == 'l') ADVANCE(91);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 91:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'i') ADVANCE(86);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 92:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'l') ADVANCE(96);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 93:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'n') ADVANCE(87);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 94:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'r') ADVANCE(85);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 95:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'r') ADVANCE(97);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 96:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'u') ADVANCE(88);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 97:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (lookahead == 'y') ADVANCE(47);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 98:
      ACCEPT_TOKEN(sym_identifier);
      if (lookahead == '\\') ADVANCE(15);
      if (set_contains(sym_identifier_character_set_1, 9, lookahead)) ADVANCE(98);
      END_STATE();
    case 99:
      ACCEPT_TOKEN(sym_java_class);
      if (lookahead == '[') ADVANCE(14);
      END_STATE();
    case 100:
      ACCEPT_TOKEN(sym_parameter);
      if (lookahead == '\\') ADVANCE(17);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(100);
      END_STATE();
    case 101:
      ACCEPT_TOKEN(sym_variable);
      if (lookahead == '\\') ADVANCE(21);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(101);
      END_STATE();
    case 102:
      ACCEPT_TOKEN(sym_anonymous_variable);
      if (lookahead == '?') ADVANCE(70);
      if (lookahead == '\\') ADVANCE(21);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(101);
      END_STATE();
    case 103:
      ACCEPT_TOKEN(sym_anonymous_variable);
      if (lookahead == '\\') ADVANCE(21);
      if (lookahead == '$' ||
          ('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z') ||
          (0xc0 <= lookahead && lookahead <= 0xfefe)) ADVANCE(101);
      END_STATE();
    case 104:
      ACCEPT_TOKEN(sym_number);
      END_STATE();
    case 105:
      ACCEPT_TOKEN(sym_number);
      ADVANCE_MAP(
        '.', 107,
        'E', 23,
        'e', 23,
        'X', 30,
        'x', 30,
        'D', 104,
        'F', 104,
        'L', 104,
        'd', 104,
        'f', 104,
        'l', 104,
      );
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(106);
      END_STATE();
    case 106:
      ACCEPT_TOKEN(sym_number);
      ADVANCE_MAP(
        '.', 107,
        'E', 23,
        'e', 23,
        'D', 104,
        'F', 104,
        'L', 104,
        'd', 104,
        'f', 104,
        'l', 104,
      );
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(106);
      END_STATE();
    case 107:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(23);
      if (('D' <= lookahead && lookahead <= 'F') ||
          ('d' <= lookahead && lookahead <= 'f')) ADVANCE(104);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(107);
      END_STATE();
    case 108:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'L' ||
          lookahead == 'l') ADVANCE(104);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f')) ADVANCE(108);
      END_STATE();
    case 109:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'D' ||
          lookahead == 'F' ||
          lookahead == 'd' ||
          lookahead == 'f') ADVANCE(104);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(109);
      END_STATE();
    case 110:
      ACCEPT_TOKEN(sym_string);
      END_STATE();
    case 111:
      ACCEPT_TOKEN(sym_regexp);
      END_STATE();
    case 112:
      ACCEPT_TOKEN(sym_full_stop);
      END_STATE();
    case 113:
      ACCEPT_TOKEN(sym_full_stop);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(107);
      END_STATE();
    case 114:
      ACCEPT_TOKEN(sym_comment);
      END_STATE();
    case 115:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(115);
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
  [30] = {.lex_state = 42},
  [31] = {.lex_state = 42},
  [32] = {.lex_state = 4},
  [33] = {.lex_state = 4},
  [34] = {.lex_state = 4},
  [35] = {.lex_state = 42},
  [36] = {.lex_state = 4},
  [37] = {.lex_state = 42},
  [38] = {.lex_state = 4},
  [39] = {.lex_state = 42},
  [40] = {.lex_state = 42},
  [41] = {.lex_state = 42},
  [42] = {.lex_state = 42},
  [43] = {.lex_state = 42},
  [44] = {.lex_state = 42},
  [45] = {.lex_state = 42},
  [46] = {.lex_state = 42},
  [47] = {.lex_state = 12},
  [48] = {.lex_state = 42},
  [49] = {.lex_state = 12},
  [50] = {.lex_state = 42},
  [51] = {.lex_state = 12},
  [52] = {.lex_state = 12},
  [53] = {.lex_state = 12},
  [54] = {.lex_state = 42},
  [55] = {.lex_state = 42},
  [56] = {.lex_state = 42},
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
  [67] = {.lex_state = 4},
  [68] = {.lex_state = 42},
  [69] = {.lex_state = 42},
  [70] = {.lex_state = 42},
  [71] = {.lex_state = 0},
  [72] = {.lex_state = 42},
  [73] = {.lex_state = 42},
  [74] = {.lex_state = 42},
  [75] = {.lex_state = 42},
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
  [86] = {.lex_state = 42},
  [87] = {.lex_state = 12},
  [88] = {.lex_state = 12},
  [89] = {.lex_state = 42},
  [90] = {.lex_state = 42},
  [91] = {.lex_state = 0},
  [92] = {.lex_state = 0},
  [93] = {.lex_state = 0},
  [94] = {.lex_state = 4},
  [95] = {.lex_state = 4},
  [96] = {.lex_state = 4},
  [97] = {.lex_state = 42},
  [98] = {.lex_state = 0},
  [99] = {.lex_state = 42},
  [100] = {.lex_state = 42},
  [101] = {.lex_state = 0},
  [102] = {.lex_state = 0},
  [103] = {.lex_state = 0},
  [104] = {.lex_state = 4},
  [105] = {.lex_state = 42},
  [106] = {.lex_state = 4},
  [107] = {.lex_state = 42},
  [108] = {.lex_state = 4},
  [109] = {.lex_state = 42},
  [110] = {.lex_state = 0},
  [111] = {.lex_state = 42},
  [112] = {.lex_state = 0},
  [113] = {.lex_state = 4},
  [114] = {.lex_state = 4},
  [115] = {.lex_state = 0},
  [116] = {.lex_state = 0},
  [117] = {.lex_state = 0},
  [118] = {.lex_state = 0},
  [119] = {.lex_state = 42},
  [120] = {.lex_state = 0},
  [121] = {.lex_state = 0},
  [122] = {.lex_state = 4},
  [123] = {.lex_state = 42},
  [124] = {.lex_state = 42},
  [125] = {.lex_state = 0},
  [126] = {.lex_state = 4},
  [127] = {.lex_state = 0},
  [128] = {.lex_state = 4},
  [129] = {.lex_state = 42},
  [130] = {.lex_state = 0},
  [131] = {.lex_state = 0},
  [132] = {.lex_state = 42},
  [133] = {.lex_state = 42},
  [134] = {.lex_state = 4},
  [135] = {.lex_state = 4},
  [136] = {.lex_state = 0},
  [137] = {.lex_state = 4},
  [138] = {.lex_state = 0},
  [139] = {.lex_state = 0},
  [140] = {.lex_state = 0},
  [141] = {.lex_state = 42},
  [142] = {.lex_state = 4},
  [143] = {.lex_state = 42},
  [144] = {.lex_state = 42},
  [145] = {.lex_state = 4},
  [146] = {.lex_state = 0},
  [147] = {.lex_state = 0},
  [148] = {.lex_state = 42},
  [149] = {.lex_state = 42},
  [150] = {.lex_state = 4},
  [151] = {.lex_state = 0},
  [152] = {.lex_state = 4},
  [153] = {.lex_state = 4},
  [154] = {.lex_state = 42},
  [155] = {.lex_state = 0},
  [156] = {.lex_state = 0},
  [157] = {.lex_state = 42},
  [158] = {.lex_state = 0},
  [159] = {.lex_state = 4},
  [160] = {.lex_state = 0},
  [161] = {.lex_state = 4},
  [162] = {.lex_state = 4},
  [163] = {.lex_state = 4},
  [164] = {.lex_state = 42},
  [165] = {.lex_state = 42},
  [166] = {.lex_state = 4},
  [167] = {.lex_state = 4},
  [168] = {.lex_state = 4},
  [169] = {.lex_state = 42},
  [170] = {.lex_state = 4},
  [171] = {.lex_state = 4},
  [172] = {.lex_state = 42},
  [173] = {.lex_state = 0},
  [174] = {.lex_state = 4},
  [175] = {.lex_state = 42},
  [176] = {.lex_state = 0},
  [177] = {.lex_state = 4},
  [178] = {.lex_state = 4},
  [179] = {.lex_state = 4},
  [180] = {.lex_state = 0},
  [181] = {.lex_state = 0},
  [182] = {.lex_state = 0},
  [183] = {.lex_state = 42},
  [184] = {.lex_state = 42},
  [185] = {.lex_state = 0},
  [186] = {.lex_state = 0},
  [187] = {.lex_state = 4},
  [188] = {.lex_state = 0},
  [189] = {.lex_state = 42},
  [190] = {.lex_state = 0},
  [191] = {.lex_state = 4},
  [192] = {.lex_state = 4},
  [193] = {.lex_state = 0},
  [194] = {.lex_state = 0},
  [195] = {.lex_state = 0},
  [196] = {.lex_state = 0},
  [197] = {.lex_state = 4},
  [198] = {.lex_state = 42},
  [199] = {.lex_state = 42},
  [200] = {.lex_state = 0},
  [201] = {.lex_state = 4},
  [202] = {.lex_state = 0},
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
    [sym_source_file] = STATE(200),
    [sym_include] = STATE(26),
    [sym_predicate_declaration] = STATE(26),
    [sym_type_declaration] = STATE(26),
    [sym_fact] = STATE(26),
    [sym_rule] = STATE(26),
    [sym_query] = STATE(26),
    [sym_call] = STATE(164),
    [aux_sym_source_file_repeat1] = STATE(26),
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
    STATE(157), 1,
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
    STATE(100), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(199), 4,
      sym_mode_switch,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(70), 5,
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
    STATE(80), 2,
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
      anon_sym_RBRACK,
    STATE(80), 2,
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
      anon_sym_RPAREN,
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(138), 6,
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
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(121), 6,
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
      anon_sym_RPAREN,
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(121), 6,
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
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(121), 6,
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
      anon_sym_GT,
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(121), 6,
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
      anon_sym_RBRACK,
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(121), 6,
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
      anon_sym_GT,
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(121), 6,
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
    STATE(100), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(198), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(70), 5,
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
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(190), 6,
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
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(194), 6,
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
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(202), 6,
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
    STATE(80), 2,
      sym__simple_term,
      sym__variable,
    ACTIONS(39), 6,
      sym_java_class,
      sym_parameter,
      sym_variable,
      sym_number,
      sym_string,
      sym_regexp,
    STATE(121), 6,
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
    STATE(80), 2,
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
    STATE(100), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(188), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(70), 5,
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
    STATE(100), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(149), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(70), 5,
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
    STATE(100), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(172), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(70), 5,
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
    STATE(100), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(148), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(70), 5,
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
    STATE(100), 2,
      sym__disjunct,
      sym_conjunction,
    STATE(183), 3,
      sym__expression,
      sym_quantification,
      sym_disjunction,
    STATE(70), 5,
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
    STATE(123), 2,
      sym__disjunct,
      sym_conjunction,
    ACTIONS(61), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
    STATE(70), 5,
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
    STATE(111), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [919] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(65), 1,
      ts_builtin_sym_end,
    ACTIONS(67), 1,
      sym_identifier,
    ACTIONS(73), 1,
      anon_sym_TYPE,
    ACTIONS(76), 1,
      anon_sym_COLON_DASH,
    STATE(164), 1,
      sym_call,
    ACTIONS(70), 2,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
    STATE(25), 7,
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
    ACTIONS(7), 1,
      sym_identifier,
    ACTIONS(11), 1,
      anon_sym_TYPE,
    ACTIONS(13), 1,
      anon_sym_COLON_DASH,
    ACTIONS(79), 1,
      ts_builtin_sym_end,
    STATE(164), 1,
      sym_call,
    ACTIONS(9), 2,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
    STATE(25), 7,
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
    STATE(30), 1,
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
      anon_sym_LPAREN,
    ACTIONS(91), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(45), 6,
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
    ACTIONS(91), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    ACTIONS(99), 1,
      anon_sym_GT,
    STATE(130), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1075] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(101), 6,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(103), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1095] = 3,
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
  [1115] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(91), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(44), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1145] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(91), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(79), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1175] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(91), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(86), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1205] = 3,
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
  [1225] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(85), 1,
      anon_sym_LT,
    ACTIONS(87), 1,
      sym_identifier,
    ACTIONS(91), 1,
      anon_sym_EQ,
    ACTIONS(93), 1,
      anon_sym_LBRACK,
    ACTIONS(95), 1,
      sym_variable,
    ACTIONS(97), 1,
      sym_anonymous_variable,
    STATE(186), 6,
      sym__type,
      sym__named_type,
      sym_generic_type,
      sym_strict_type,
      sym_tuple_type,
      sym_list_type,
  [1255] = 3,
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
  [1275] = 6,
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
    STATE(195), 5,
      sym__goal,
      sym_call,
      sym_filter,
      sym_aggregate,
      sym_parenthesized,
  [1300] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(117), 5,
      ts_builtin_sym_end,
      anon_sym_COMMA,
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
  [1319] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(121), 5,
      ts_builtin_sym_end,
      anon_sym_COMMA,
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
  [1338] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(129), 1,
      anon_sym_COMMA,
    STATE(41), 1,
      aux_sym_signature_repeat1,
    ACTIONS(125), 3,
      ts_builtin_sym_end,
      anon_sym_GT,
      anon_sym_COLON_DASH,
    ACTIONS(127), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1361] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(132), 5,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_GT,
      anon_sym_RBRACK,
      anon_sym_COLON_DASH,
    ACTIONS(134), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1380] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(140), 1,
      anon_sym_COMMA,
    STATE(41), 1,
      aux_sym_signature_repeat1,
    ACTIONS(136), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(138), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1402] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(125), 4,
      ts_builtin_sym_end,
      anon_sym_COMMA,
      anon_sym_GT,
      anon_sym_COLON_DASH,
    ACTIONS(127), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1420] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(140), 1,
      anon_sym_COMMA,
    STATE(43), 1,
      aux_sym_signature_repeat1,
    ACTIONS(142), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(144), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1442] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(31), 1,
      anon_sym_LT,
    ACTIONS(35), 1,
      anon_sym_LBRACK,
    STATE(93), 2,
      sym_tuple,
      sym_list,
    ACTIONS(146), 6,
      anon_sym_COMMA,
      anon_sym_COLON_COLON,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [1464] = 6,
    ACTIONS(148), 1,
      anon_sym_LBRACE,
    ACTIONS(150), 1,
      anon_sym_RBRACE,
    ACTIONS(152), 1,
      sym_code_text,
    ACTIONS(156), 1,
      sym_comment,
    ACTIONS(154), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(49), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1487] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(162), 1,
      anon_sym_PERSISTENT,
    ACTIONS(164), 1,
      anon_sym_MODES,
    STATE(75), 1,
      sym_modes,
    ACTIONS(158), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(160), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1510] = 6,
    ACTIONS(156), 1,
      sym_comment,
    ACTIONS(166), 1,
      anon_sym_LBRACE,
    ACTIONS(169), 1,
      anon_sym_RBRACE,
    ACTIONS(171), 1,
      sym_code_text,
    ACTIONS(174), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(49), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1533] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(164), 1,
      anon_sym_MODES,
    ACTIONS(181), 1,
      anon_sym_PERSISTENT,
    STATE(78), 1,
      sym_modes,
    ACTIONS(177), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(179), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1556] = 6,
    ACTIONS(148), 1,
      anon_sym_LBRACE,
    ACTIONS(156), 1,
      sym_comment,
    ACTIONS(183), 1,
      anon_sym_RBRACE,
    ACTIONS(185), 1,
      sym_code_text,
    ACTIONS(187), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(47), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1579] = 6,
    ACTIONS(148), 1,
      anon_sym_LBRACE,
    ACTIONS(156), 1,
      sym_comment,
    ACTIONS(189), 1,
      anon_sym_RBRACE,
    ACTIONS(191), 1,
      sym_code_text,
    ACTIONS(193), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(53), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1602] = 6,
    ACTIONS(148), 1,
      anon_sym_LBRACE,
    ACTIONS(152), 1,
      sym_code_text,
    ACTIONS(156), 1,
      sym_comment,
    ACTIONS(195), 1,
      anon_sym_RBRACE,
    ACTIONS(154), 3,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
    STATE(49), 3,
      sym__variable,
      sym_quoted_code,
      aux_sym_quoted_code_repeat1,
  [1625] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(164), 1,
      anon_sym_MODES,
    STATE(64), 1,
      sym_modes,
    ACTIONS(197), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(199), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1645] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(205), 1,
      anon_sym_PIPE,
    STATE(58), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(201), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(203), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1665] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(136), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(138), 6,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_PERSISTENT,
      anon_sym_MODES,
      anon_sym_TYPE,
      sym_identifier,
  [1681] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(164), 1,
      anon_sym_MODES,
    STATE(73), 1,
      sym_modes,
    ACTIONS(207), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(209), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1701] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(205), 1,
      anon_sym_PIPE,
    STATE(60), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(211), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(213), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1721] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(205), 1,
      anon_sym_PIPE,
    STATE(61), 1,
      aux_sym_type_declaration_repeat1,
    ACTIONS(215), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(217), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1741] = 5,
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
  [1761] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(205), 1,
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
  [1781] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(230), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
    ACTIONS(232), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1796] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(234), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(236), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1810] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(238), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(240), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1824] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(242), 1,
      anon_sym_COMMA,
    ACTIONS(244), 1,
      anon_sym_COLON_COLON,
    ACTIONS(246), 1,
      anon_sym_LPAREN,
    STATE(50), 1,
      sym_signature,
    STATE(74), 1,
      sym_arguments,
    STATE(124), 1,
      aux_sym_predicate_declaration_repeat1,
  [1846] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(248), 1,
      anon_sym_COMMA,
    STATE(77), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(250), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [1862] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(252), 1,
      anon_sym_RPAREN,
    STATE(139), 1,
      sym_binding,
    ACTIONS(254), 2,
      anon_sym_B,
      anon_sym_F,
    ACTIONS(256), 2,
      anon_sym_BOUND,
      anon_sym_FREE,
  [1880] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(258), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(260), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1894] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(262), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [1906] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(248), 1,
      anon_sym_COMMA,
    STATE(66), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(264), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [1922] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(266), 1,
      anon_sym_COMMA,
    STATE(71), 1,
      aux_sym_arguments_repeat1,
    ACTIONS(269), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [1938] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(271), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(273), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1952] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(275), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(277), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1966] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(279), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [1978] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(281), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(283), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [1992] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(285), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(287), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2006] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(289), 1,
      anon_sym_COMMA,
    STATE(77), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(292), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2022] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(294), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(296), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2036] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(298), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(300), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2050] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(304), 1,
      anon_sym_COLON_COLON,
    ACTIONS(302), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2064] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(306), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [2076] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(308), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [2088] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(310), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(312), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2102] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(314), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(316), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2116] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(318), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(320), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2130] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(322), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(324), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2144] = 3,
    ACTIONS(156), 1,
      sym_comment,
    ACTIONS(328), 1,
      sym_code_text,
    ACTIONS(326), 5,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
  [2158] = 3,
    ACTIONS(156), 1,
      sym_comment,
    ACTIONS(332), 1,
      sym_code_text,
    ACTIONS(330), 5,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      sym_escape,
      sym_variable,
      sym_anonymous_variable,
  [2172] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(334), 2,
      ts_builtin_sym_end,
      anon_sym_COLON_DASH,
    ACTIONS(336), 4,
      anon_sym_POUNDinclude,
      anon_sym_POUNDlibrary,
      anon_sym_TYPE,
      sym_identifier,
  [2186] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(338), 6,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_COLON_DASH,
      anon_sym_SEMI,
      sym_full_stop,
  [2198] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(340), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2209] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(328), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2220] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(342), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2231] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(344), 1,
      anon_sym_LPAREN,
    ACTIONS(346), 1,
      anon_sym_END,
    STATE(162), 1,
      sym_bindings,
    STATE(106), 2,
      sym_mode,
      aux_sym_modes_repeat1,
  [2248] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(348), 1,
      anon_sym_COLON,
    ACTIONS(350), 1,
      sym_variable,
    ACTIONS(352), 1,
      sym_anonymous_variable,
    STATE(108), 1,
      aux_sym_mode_case_repeat1,
    STATE(134), 1,
      sym__variable,
  [2267] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(344), 1,
      anon_sym_LPAREN,
    ACTIONS(354), 1,
      anon_sym_END,
    STATE(162), 1,
      sym_bindings,
    STATE(94), 2,
      sym_mode,
      aux_sym_modes_repeat1,
  [2284] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(356), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2295] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(358), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2306] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(360), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2317] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(364), 1,
      anon_sym_SEMI,
    STATE(107), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(362), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2332] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(366), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2343] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(332), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2354] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(368), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2365] = 3,
    ACTIONS(3), 1,
      sym_comment,
    STATE(171), 1,
      sym_determinism,
    ACTIONS(370), 4,
      anon_sym_DET,
      anon_sym_SEMIDET,
      anon_sym_MULTI,
      anon_sym_NONDET,
  [2378] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(372), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2389] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(374), 1,
      anon_sym_LPAREN,
    ACTIONS(377), 1,
      anon_sym_END,
    STATE(162), 1,
      sym_bindings,
    STATE(106), 2,
      sym_mode,
      aux_sym_modes_repeat1,
  [2406] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(364), 1,
      anon_sym_SEMI,
    STATE(109), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(379), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2421] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(381), 1,
      anon_sym_COLON,
    ACTIONS(383), 1,
      sym_variable,
    ACTIONS(386), 1,
      sym_anonymous_variable,
    STATE(108), 1,
      aux_sym_mode_case_repeat1,
    STATE(134), 1,
      sym__variable,
  [2440] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(391), 1,
      anon_sym_SEMI,
    STATE(109), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(389), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2455] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(394), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2466] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(292), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2477] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(396), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2488] = 4,
    ACTIONS(3), 1,
      sym_comment,
    STATE(176), 1,
      sym_binding,
    ACTIONS(254), 2,
      anon_sym_B,
      anon_sym_F,
    ACTIONS(256), 2,
      anon_sym_BOUND,
      anon_sym_FREE,
  [2503] = 3,
    ACTIONS(3), 1,
      sym_comment,
    STATE(179), 1,
      sym_determinism,
    ACTIONS(370), 4,
      anon_sym_DET,
      anon_sym_SEMIDET,
      anon_sym_MULTI,
      anon_sym_NONDET,
  [2516] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(398), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2527] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(400), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2538] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(402), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2549] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(404), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2560] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(406), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2571] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(408), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2582] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(269), 5,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_GT,
      anon_sym_RBRACK,
  [2593] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(410), 1,
      anon_sym_BOUND,
    ACTIONS(412), 1,
      anon_sym_DEFAULT,
    STATE(175), 1,
      sym_mode_case,
    STATE(184), 1,
      sym_default_case,
  [2609] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(389), 4,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      anon_sym_SEMI,
      sym_full_stop,
  [2619] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(242), 1,
      anon_sym_COMMA,
    ACTIONS(244), 1,
      anon_sym_COLON_COLON,
    STATE(48), 1,
      sym_signature,
    STATE(154), 1,
      aux_sym_predicate_declaration_repeat1,
  [2635] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(55), 1,
      anon_sym_RBRACK,
    ACTIONS(414), 1,
      anon_sym_COMMA,
    ACTIONS(416), 1,
      anon_sym_PIPE,
    STATE(71), 1,
      aux_sym_arguments_repeat1,
  [2651] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(410), 1,
      anon_sym_BOUND,
    ACTIONS(412), 1,
      anon_sym_DEFAULT,
    STATE(175), 1,
      sym_mode_case,
    STATE(189), 1,
      sym_default_case,
  [2667] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(418), 1,
      anon_sym_COMMA,
    ACTIONS(420), 1,
      anon_sym_PIPE,
    ACTIONS(422), 1,
      anon_sym_RBRACK,
    STATE(125), 1,
      aux_sym_arguments_repeat1,
  [2683] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(424), 1,
      anon_sym_EQ,
    ACTIONS(426), 1,
      anon_sym_AS,
    ACTIONS(428), 1,
      anon_sym_LT,
    STATE(168), 1,
      sym_type_parameters,
  [2699] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(350), 1,
      sym_variable,
    ACTIONS(352), 1,
      sym_anonymous_variable,
    STATE(95), 1,
      aux_sym_mode_case_repeat1,
    STATE(134), 1,
      sym__variable,
  [2715] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(140), 1,
      anon_sym_COMMA,
    ACTIONS(430), 1,
      anon_sym_GT,
    STATE(155), 1,
      aux_sym_signature_repeat1,
  [2728] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(53), 1,
      anon_sym_GT,
    ACTIONS(432), 1,
      anon_sym_COMMA,
    STATE(71), 1,
      aux_sym_arguments_repeat1,
  [2741] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(434), 1,
      sym_variable,
    ACTIONS(436), 1,
      sym_anonymous_variable,
    STATE(150), 1,
      sym__variable,
  [2754] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(438), 1,
      anon_sym_GT,
    ACTIONS(440), 1,
      sym_variable,
    ACTIONS(442), 1,
      sym_anonymous_variable,
  [2767] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(446), 1,
      sym_anonymous_variable,
    ACTIONS(444), 2,
      anon_sym_COLON,
      sym_variable,
  [2778] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(55), 2,
      sym__named_type,
      sym_generic_type,
  [2789] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(448), 1,
      anon_sym_COMMA,
    ACTIONS(450), 1,
      anon_sym_GT,
    STATE(147), 1,
      aux_sym_type_parameters_repeat1,
  [2802] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(59), 2,
      sym__named_type,
      sym_generic_type,
  [2813] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(452), 1,
      anon_sym_COMMA,
    ACTIONS(454), 1,
      anon_sym_RPAREN,
    STATE(140), 1,
      aux_sym_arguments_repeat1,
  [2826] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(456), 1,
      anon_sym_COMMA,
    ACTIONS(458), 1,
      anon_sym_RPAREN,
    STATE(151), 1,
      aux_sym_bindings_repeat1,
  [2839] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(47), 1,
      anon_sym_RPAREN,
    ACTIONS(460), 1,
      anon_sym_COMMA,
    STATE(71), 1,
      aux_sym_arguments_repeat1,
  [2852] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(462), 1,
      anon_sym_PIPE,
    ACTIONS(464), 1,
      sym_full_stop,
    STATE(144), 1,
      aux_sym_mode_switch_repeat1,
  [2865] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(62), 2,
      sym__named_type,
      sym_generic_type,
  [2876] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(466), 1,
      sym_variable,
    ACTIONS(468), 1,
      sym_anonymous_variable,
    STATE(163), 1,
      sym__variable,
  [2889] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(470), 1,
      anon_sym_PIPE,
    ACTIONS(473), 1,
      sym_full_stop,
    STATE(144), 1,
      aux_sym_mode_switch_repeat1,
  [2902] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(475), 1,
      anon_sym_COMMA,
    ACTIONS(477), 1,
      anon_sym_COLON,
    STATE(152), 1,
      aux_sym_quantification_repeat1,
  [2915] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(479), 1,
      anon_sym_COMMA,
    ACTIONS(482), 1,
      anon_sym_GT,
    STATE(146), 1,
      aux_sym_type_parameters_repeat1,
  [2928] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(448), 1,
      anon_sym_COMMA,
    ACTIONS(484), 1,
      anon_sym_GT,
    STATE(146), 1,
      aux_sym_type_parameters_repeat1,
  [2941] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(486), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2950] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(488), 3,
      anon_sym_RPAREN,
      anon_sym_PIPE,
      sym_full_stop,
  [2959] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(475), 1,
      anon_sym_COMMA,
    ACTIONS(490), 1,
      anon_sym_COLON,
    STATE(145), 1,
      aux_sym_quantification_repeat1,
  [2972] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(456), 1,
      anon_sym_COMMA,
    ACTIONS(492), 1,
      anon_sym_RPAREN,
    STATE(156), 1,
      aux_sym_bindings_repeat1,
  [2985] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(494), 1,
      anon_sym_COMMA,
    ACTIONS(497), 1,
      anon_sym_COLON,
    STATE(152), 1,
      aux_sym_quantification_repeat1,
  [2998] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(87), 1,
      sym_identifier,
    STATE(39), 2,
      sym__named_type,
      sym_generic_type,
  [3009] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(499), 1,
      anon_sym_COMMA,
    ACTIONS(502), 1,
      anon_sym_COLON_COLON,
    STATE(154), 1,
      aux_sym_predicate_declaration_repeat1,
  [3022] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(140), 1,
      anon_sym_COMMA,
    ACTIONS(504), 1,
      anon_sym_GT,
    STATE(41), 1,
      aux_sym_signature_repeat1,
  [3035] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(506), 1,
      anon_sym_COMMA,
    ACTIONS(509), 1,
      anon_sym_RPAREN,
    STATE(156), 1,
      aux_sym_bindings_repeat1,
  [3048] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(511), 1,
      anon_sym_PIPE,
    ACTIONS(513), 1,
      sym_full_stop,
    STATE(141), 1,
      aux_sym_mode_switch_repeat1,
  [3061] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(515), 1,
      anon_sym_COMMA,
    ACTIONS(517), 1,
      anon_sym_GT,
    STATE(131), 1,
      aux_sym_arguments_repeat1,
  [3074] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(519), 2,
      anon_sym_EQ,
      anon_sym_AS,
  [3082] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(521), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [3090] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(523), 2,
      anon_sym_EQ,
      anon_sym_AS,
  [3098] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(525), 1,
      anon_sym_REALLY,
    ACTIONS(527), 1,
      anon_sym_IS,
  [3108] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(529), 2,
      anon_sym_COMMA,
      anon_sym_COLON,
  [3116] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(531), 1,
      anon_sym_COLON_DASH,
    ACTIONS(533), 1,
      sym_full_stop,
  [3126] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(535), 2,
      anon_sym_COMMA,
      anon_sym_COLON_COLON,
  [3134] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(537), 2,
      anon_sym_REALLY,
      anon_sym_IS,
  [3142] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(539), 2,
      anon_sym_REALLY,
      anon_sym_IS,
  [3150] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(541), 1,
      anon_sym_EQ,
    ACTIONS(543), 1,
      anon_sym_AS,
  [3160] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(545), 1,
      sym_variable,
    ACTIONS(547), 1,
      sym_anonymous_variable,
  [3170] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(549), 2,
      anon_sym_LPAREN,
      anon_sym_END,
  [3178] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(551), 2,
      anon_sym_LPAREN,
      anon_sym_END,
  [3186] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(553), 2,
      anon_sym_PIPE,
      sym_full_stop,
  [3194] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(555), 1,
      anon_sym_LPAREN,
    STATE(99), 1,
      sym__aggregated,
  [3204] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(410), 1,
      anon_sym_BOUND,
    STATE(175), 1,
      sym_mode_case,
  [3214] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(473), 2,
      anon_sym_PIPE,
      sym_full_stop,
  [3222] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(509), 2,
      anon_sym_COMMA,
      anon_sym_RPAREN,
  [3230] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(557), 2,
      anon_sym_REALLY,
      anon_sym_IS,
  [3238] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(559), 2,
      anon_sym_EQ,
      anon_sym_AS,
  [3246] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(561), 2,
      anon_sym_LPAREN,
      anon_sym_END,
  [3254] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(246), 1,
      anon_sym_LPAREN,
    STATE(74), 1,
      sym_arguments,
  [3264] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(563), 2,
      anon_sym_COMMA,
      anon_sym_RPAREN,
  [3272] = 3,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(17), 1,
      anon_sym_LPAREN,
    STATE(97), 1,
      sym_parenthesized,
  [3282] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(565), 1,
      sym_full_stop,
  [3289] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(567), 1,
      sym_full_stop,
  [3296] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(569), 1,
      anon_sym_RPAREN,
  [3303] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(571), 1,
      anon_sym_RBRACK,
  [3310] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(573), 1,
      anon_sym_COLON,
  [3317] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(575), 1,
      anon_sym_RPAREN,
  [3324] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(577), 1,
      sym_full_stop,
  [3331] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(579), 1,
      anon_sym_RBRACK,
  [3338] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(581), 1,
      sym_identifier,
  [3345] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(583), 1,
      anon_sym_IS,
  [3352] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(585), 1,
      sym_string,
  [3359] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(587), 1,
      anon_sym_RBRACK,
  [3366] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(589), 1,
      anon_sym_COMMA,
  [3373] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(591), 1,
      anon_sym_RPAREN,
  [3380] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(593), 1,
      sym_identifier,
  [3387] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(595), 1,
      sym_full_stop,
  [3394] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(597), 1,
      sym_full_stop,
  [3401] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(599), 1,
      ts_builtin_sym_end,
  [3408] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(601), 1,
      sym_identifier,
  [3415] = 2,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(603), 1,
      anon_sym_COMMA,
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
  [SMALL_STATE(31)] = 1095,
  [SMALL_STATE(32)] = 1115,
  [SMALL_STATE(33)] = 1145,
  [SMALL_STATE(34)] = 1175,
  [SMALL_STATE(35)] = 1205,
  [SMALL_STATE(36)] = 1225,
  [SMALL_STATE(37)] = 1255,
  [SMALL_STATE(38)] = 1275,
  [SMALL_STATE(39)] = 1300,
  [SMALL_STATE(40)] = 1319,
  [SMALL_STATE(41)] = 1338,
  [SMALL_STATE(42)] = 1361,
  [SMALL_STATE(43)] = 1380,
  [SMALL_STATE(44)] = 1402,
  [SMALL_STATE(45)] = 1420,
  [SMALL_STATE(46)] = 1442,
  [SMALL_STATE(47)] = 1464,
  [SMALL_STATE(48)] = 1487,
  [SMALL_STATE(49)] = 1510,
  [SMALL_STATE(50)] = 1533,
  [SMALL_STATE(51)] = 1556,
  [SMALL_STATE(52)] = 1579,
  [SMALL_STATE(53)] = 1602,
  [SMALL_STATE(54)] = 1625,
  [SMALL_STATE(55)] = 1645,
  [SMALL_STATE(56)] = 1665,
  [SMALL_STATE(57)] = 1681,
  [SMALL_STATE(58)] = 1701,
  [SMALL_STATE(59)] = 1721,
  [SMALL_STATE(60)] = 1741,
  [SMALL_STATE(61)] = 1761,
  [SMALL_STATE(62)] = 1781,
  [SMALL_STATE(63)] = 1796,
  [SMALL_STATE(64)] = 1810,
  [SMALL_STATE(65)] = 1824,
  [SMALL_STATE(66)] = 1846,
  [SMALL_STATE(67)] = 1862,
  [SMALL_STATE(68)] = 1880,
  [SMALL_STATE(69)] = 1894,
  [SMALL_STATE(70)] = 1906,
  [SMALL_STATE(71)] = 1922,
  [SMALL_STATE(72)] = 1938,
  [SMALL_STATE(73)] = 1952,
  [SMALL_STATE(74)] = 1966,
  [SMALL_STATE(75)] = 1978,
  [SMALL_STATE(76)] = 1992,
  [SMALL_STATE(77)] = 2006,
  [SMALL_STATE(78)] = 2022,
  [SMALL_STATE(79)] = 2036,
  [SMALL_STATE(80)] = 2050,
  [SMALL_STATE(81)] = 2064,
  [SMALL_STATE(82)] = 2076,
  [SMALL_STATE(83)] = 2088,
  [SMALL_STATE(84)] = 2102,
  [SMALL_STATE(85)] = 2116,
  [SMALL_STATE(86)] = 2130,
  [SMALL_STATE(87)] = 2144,
  [SMALL_STATE(88)] = 2158,
  [SMALL_STATE(89)] = 2172,
  [SMALL_STATE(90)] = 2186,
  [SMALL_STATE(91)] = 2198,
  [SMALL_STATE(92)] = 2209,
  [SMALL_STATE(93)] = 2220,
  [SMALL_STATE(94)] = 2231,
  [SMALL_STATE(95)] = 2248,
  [SMALL_STATE(96)] = 2267,
  [SMALL_STATE(97)] = 2284,
  [SMALL_STATE(98)] = 2295,
  [SMALL_STATE(99)] = 2306,
  [SMALL_STATE(100)] = 2317,
  [SMALL_STATE(101)] = 2332,
  [SMALL_STATE(102)] = 2343,
  [SMALL_STATE(103)] = 2354,
  [SMALL_STATE(104)] = 2365,
  [SMALL_STATE(105)] = 2378,
  [SMALL_STATE(106)] = 2389,
  [SMALL_STATE(107)] = 2406,
  [SMALL_STATE(108)] = 2421,
  [SMALL_STATE(109)] = 2440,
  [SMALL_STATE(110)] = 2455,
  [SMALL_STATE(111)] = 2466,
  [SMALL_STATE(112)] = 2477,
  [SMALL_STATE(113)] = 2488,
  [SMALL_STATE(114)] = 2503,
  [SMALL_STATE(115)] = 2516,
  [SMALL_STATE(116)] = 2527,
  [SMALL_STATE(117)] = 2538,
  [SMALL_STATE(118)] = 2549,
  [SMALL_STATE(119)] = 2560,
  [SMALL_STATE(120)] = 2571,
  [SMALL_STATE(121)] = 2582,
  [SMALL_STATE(122)] = 2593,
  [SMALL_STATE(123)] = 2609,
  [SMALL_STATE(124)] = 2619,
  [SMALL_STATE(125)] = 2635,
  [SMALL_STATE(126)] = 2651,
  [SMALL_STATE(127)] = 2667,
  [SMALL_STATE(128)] = 2683,
  [SMALL_STATE(129)] = 2699,
  [SMALL_STATE(130)] = 2715,
  [SMALL_STATE(131)] = 2728,
  [SMALL_STATE(132)] = 2741,
  [SMALL_STATE(133)] = 2754,
  [SMALL_STATE(134)] = 2767,
  [SMALL_STATE(135)] = 2778,
  [SMALL_STATE(136)] = 2789,
  [SMALL_STATE(137)] = 2802,
  [SMALL_STATE(138)] = 2813,
  [SMALL_STATE(139)] = 2826,
  [SMALL_STATE(140)] = 2839,
  [SMALL_STATE(141)] = 2852,
  [SMALL_STATE(142)] = 2865,
  [SMALL_STATE(143)] = 2876,
  [SMALL_STATE(144)] = 2889,
  [SMALL_STATE(145)] = 2902,
  [SMALL_STATE(146)] = 2915,
  [SMALL_STATE(147)] = 2928,
  [SMALL_STATE(148)] = 2941,
  [SMALL_STATE(149)] = 2950,
  [SMALL_STATE(150)] = 2959,
  [SMALL_STATE(151)] = 2972,
  [SMALL_STATE(152)] = 2985,
  [SMALL_STATE(153)] = 2998,
  [SMALL_STATE(154)] = 3009,
  [SMALL_STATE(155)] = 3022,
  [SMALL_STATE(156)] = 3035,
  [SMALL_STATE(157)] = 3048,
  [SMALL_STATE(158)] = 3061,
  [SMALL_STATE(159)] = 3074,
  [SMALL_STATE(160)] = 3082,
  [SMALL_STATE(161)] = 3090,
  [SMALL_STATE(162)] = 3098,
  [SMALL_STATE(163)] = 3108,
  [SMALL_STATE(164)] = 3116,
  [SMALL_STATE(165)] = 3126,
  [SMALL_STATE(166)] = 3134,
  [SMALL_STATE(167)] = 3142,
  [SMALL_STATE(168)] = 3150,
  [SMALL_STATE(169)] = 3160,
  [SMALL_STATE(170)] = 3170,
  [SMALL_STATE(171)] = 3178,
  [SMALL_STATE(172)] = 3186,
  [SMALL_STATE(173)] = 3194,
  [SMALL_STATE(174)] = 3204,
  [SMALL_STATE(175)] = 3214,
  [SMALL_STATE(176)] = 3222,
  [SMALL_STATE(177)] = 3230,
  [SMALL_STATE(178)] = 3238,
  [SMALL_STATE(179)] = 3246,
  [SMALL_STATE(180)] = 3254,
  [SMALL_STATE(181)] = 3264,
  [SMALL_STATE(182)] = 3272,
  [SMALL_STATE(183)] = 3282,
  [SMALL_STATE(184)] = 3289,
  [SMALL_STATE(185)] = 3296,
  [SMALL_STATE(186)] = 3303,
  [SMALL_STATE(187)] = 3310,
  [SMALL_STATE(188)] = 3317,
  [SMALL_STATE(189)] = 3324,
  [SMALL_STATE(190)] = 3331,
  [SMALL_STATE(191)] = 3338,
  [SMALL_STATE(192)] = 3345,
  [SMALL_STATE(193)] = 3352,
  [SMALL_STATE(194)] = 3359,
  [SMALL_STATE(195)] = 3366,
  [SMALL_STATE(196)] = 3373,
  [SMALL_STATE(197)] = 3380,
  [SMALL_STATE(198)] = 3387,
  [SMALL_STATE(199)] = 3394,
  [SMALL_STATE(200)] = 3401,
  [SMALL_STATE(201)] = 3408,
  [SMALL_STATE(202)] = 3415,
};

static const TSParseActionEntry ts_parse_actions[] = {
  [0] = {.entry = {.count = 0, .reusable = false}},
  [1] = {.entry = {.count = 1, .reusable = false}}, RECOVER(),
  [3] = {.entry = {.count = 1, .reusable = true}}, SHIFT_EXTRA(),
  [5] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_source_file, 0, 0, 0),
  [7] = {.entry = {.count = 1, .reusable = false}}, SHIFT(65),
  [9] = {.entry = {.count = 1, .reusable = false}}, SHIFT(193),
  [11] = {.entry = {.count = 1, .reusable = false}}, SHIFT(201),
  [13] = {.entry = {.count = 1, .reusable = true}}, SHIFT(12),
  [15] = {.entry = {.count = 1, .reusable = false}}, SHIFT(180),
  [17] = {.entry = {.count = 1, .reusable = true}}, SHIFT(18),
  [19] = {.entry = {.count = 1, .reusable = false}}, SHIFT(129),
  [21] = {.entry = {.count = 1, .reusable = false}}, SHIFT(132),
  [23] = {.entry = {.count = 1, .reusable = false}}, SHIFT(182),
  [25] = {.entry = {.count = 1, .reusable = false}}, SHIFT(173),
  [27] = {.entry = {.count = 1, .reusable = true}}, SHIFT(89),
  [29] = {.entry = {.count = 1, .reusable = false}}, SHIFT(46),
  [31] = {.entry = {.count = 1, .reusable = true}}, SHIFT(3),
  [33] = {.entry = {.count = 1, .reusable = true}}, SHIFT(120),
  [35] = {.entry = {.count = 1, .reusable = true}}, SHIFT(4),
  [37] = {.entry = {.count = 1, .reusable = true}}, SHIFT(51),
  [39] = {.entry = {.count = 1, .reusable = true}}, SHIFT(80),
  [41] = {.entry = {.count = 1, .reusable = false}}, SHIFT(80),
  [43] = {.entry = {.count = 1, .reusable = true}}, SHIFT(115),
  [45] = {.entry = {.count = 1, .reusable = true}}, SHIFT(81),
  [47] = {.entry = {.count = 1, .reusable = true}}, SHIFT(69),
  [49] = {.entry = {.count = 1, .reusable = true}}, SHIFT(82),
  [51] = {.entry = {.count = 1, .reusable = true}}, SHIFT(117),
  [53] = {.entry = {.count = 1, .reusable = true}}, SHIFT(110),
  [55] = {.entry = {.count = 1, .reusable = true}}, SHIFT(112),
  [57] = {.entry = {.count = 1, .reusable = true}}, SHIFT(91),
  [59] = {.entry = {.count = 1, .reusable = true}}, SHIFT(83),
  [61] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 1, 0, 0),
  [63] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 1, 0, 0),
  [65] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0),
  [67] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(65),
  [70] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(193),
  [73] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(201),
  [76] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_source_file_repeat1, 2, 0, 0), SHIFT_REPEAT(12),
  [79] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_source_file, 1, 0, 0),
  [81] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__named_type, 1, 0, 9),
  [83] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__named_type, 1, 0, 9),
  [85] = {.entry = {.count = 1, .reusable = true}}, SHIFT(29),
  [87] = {.entry = {.count = 1, .reusable = true}}, SHIFT(27),
  [89] = {.entry = {.count = 1, .reusable = true}}, SHIFT(185),
  [91] = {.entry = {.count = 1, .reusable = true}}, SHIFT(153),
  [93] = {.entry = {.count = 1, .reusable = true}}, SHIFT(36),
  [95] = {.entry = {.count = 1, .reusable = true}}, SHIFT(40),
  [97] = {.entry = {.count = 1, .reusable = false}}, SHIFT(40),
  [99] = {.entry = {.count = 1, .reusable = true}}, SHIFT(31),
  [101] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_generic_type, 2, 0, 16),
  [103] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_generic_type, 2, 0, 16),
  [105] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 2, 0, 0),
  [107] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 2, 0, 0),
  [109] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 3, 0, 0),
  [111] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 3, 0, 0),
  [113] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 4, 0, 0),
  [115] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 4, 0, 0),
  [117] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_strict_type, 2, 0, 0),
  [119] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_strict_type, 2, 0, 0),
  [121] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type, 1, 0, 10),
  [123] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type, 1, 0, 10),
  [125] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_signature_repeat1, 2, 0, 0),
  [127] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_signature_repeat1, 2, 0, 0),
  [129] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_signature_repeat1, 2, 0, 0), SHIFT_REPEAT(32),
  [132] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list_type, 3, 0, 0),
  [134] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_list_type, 3, 0, 0),
  [136] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_signature, 3, 0, 0),
  [138] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_signature, 3, 0, 0),
  [140] = {.entry = {.count = 1, .reusable = true}}, SHIFT(32),
  [142] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_signature, 2, 0, 0),
  [144] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_signature, 2, 0, 0),
  [146] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__simple_term, 1, 0, 0),
  [148] = {.entry = {.count = 1, .reusable = false}}, SHIFT(52),
  [150] = {.entry = {.count = 1, .reusable = false}}, SHIFT(102),
  [152] = {.entry = {.count = 1, .reusable = true}}, SHIFT(49),
  [154] = {.entry = {.count = 1, .reusable = false}}, SHIFT(49),
  [156] = {.entry = {.count = 1, .reusable = false}}, SHIFT_EXTRA(),
  [158] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 3, 0, 12),
  [160] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 3, 0, 12),
  [162] = {.entry = {.count = 1, .reusable = false}}, SHIFT(57),
  [164] = {.entry = {.count = 1, .reusable = false}}, SHIFT(96),
  [166] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0), SHIFT_REPEAT(52),
  [169] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0),
  [171] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0), SHIFT_REPEAT(49),
  [174] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_quoted_code_repeat1, 2, 0, 0), SHIFT_REPEAT(49),
  [177] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 2, 0, 2),
  [179] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 2, 0, 2),
  [181] = {.entry = {.count = 1, .reusable = false}}, SHIFT(54),
  [183] = {.entry = {.count = 1, .reusable = false}}, SHIFT(92),
  [185] = {.entry = {.count = 1, .reusable = true}}, SHIFT(47),
  [187] = {.entry = {.count = 1, .reusable = false}}, SHIFT(47),
  [189] = {.entry = {.count = 1, .reusable = false}}, SHIFT(87),
  [191] = {.entry = {.count = 1, .reusable = true}}, SHIFT(53),
  [193] = {.entry = {.count = 1, .reusable = false}}, SHIFT(53),
  [195] = {.entry = {.count = 1, .reusable = false}}, SHIFT(88),
  [197] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 3, 0, 2),
  [199] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 3, 0, 2),
  [201] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 4, 0, 14),
  [203] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 4, 0, 14),
  [205] = {.entry = {.count = 1, .reusable = true}}, SHIFT(142),
  [207] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 4, 0, 12),
  [209] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 4, 0, 12),
  [211] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 5, 0, 22),
  [213] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 5, 0, 22),
  [215] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 5, 0, 24),
  [217] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 5, 0, 24),
  [219] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 32),
  [221] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 32),
  [223] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 32), SHIFT_REPEAT(142),
  [226] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 6, 0, 33),
  [228] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 6, 0, 33),
  [230] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 31),
  [232] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_type_declaration_repeat1, 2, 0, 31),
  [234] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_query, 3, 0, 7),
  [236] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_query, 3, 0, 7),
  [238] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 4, 0, 18),
  [240] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 4, 0, 18),
  [242] = {.entry = {.count = 1, .reusable = true}}, SHIFT(197),
  [244] = {.entry = {.count = 1, .reusable = true}}, SHIFT(28),
  [246] = {.entry = {.count = 1, .reusable = true}}, SHIFT(5),
  [248] = {.entry = {.count = 1, .reusable = true}}, SHIFT(24),
  [250] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_conjunction, 2, 0, 0),
  [252] = {.entry = {.count = 1, .reusable = true}}, SHIFT(166),
  [254] = {.entry = {.count = 1, .reusable = false}}, SHIFT(181),
  [256] = {.entry = {.count = 1, .reusable = true}}, SHIFT(181),
  [258] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_modes, 2, 0, 0),
  [260] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_modes, 2, 0, 0),
  [262] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 4, 0, 0),
  [264] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__disjunct, 1, 0, 0),
  [266] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2, 0, 0), SHIFT_REPEAT(16),
  [269] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2, 0, 0),
  [271] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_modes, 3, 0, 0),
  [273] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_modes, 3, 0, 0),
  [275] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 5, 0, 30),
  [277] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 5, 0, 30),
  [279] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_call, 2, 0, 3),
  [281] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 4, 0, 19),
  [283] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 4, 0, 19),
  [285] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 4, 0, 21),
  [287] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 4, 0, 21),
  [289] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 2, 0, 0), SHIFT_REPEAT(24),
  [292] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 2, 0, 0),
  [294] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_predicate_declaration, 3, 0, 11),
  [296] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_predicate_declaration, 3, 0, 11),
  [298] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 5, 0, 25),
  [300] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 5, 0, 25),
  [302] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__term, 1, 0, 0),
  [304] = {.entry = {.count = 1, .reusable = true}}, SHIFT(191),
  [306] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 2, 0, 0),
  [308] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 5, 0, 0),
  [310] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_query, 2, 0, 0),
  [312] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_query, 2, 0, 0),
  [314] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_fact, 2, 0, 4),
  [316] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_fact, 2, 0, 4),
  [318] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_include, 2, 0, 1),
  [320] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_include, 2, 0, 1),
  [322] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_declaration, 4, 0, 15),
  [324] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_declaration, 4, 0, 15),
  [326] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_quoted_code, 2, 0, 0),
  [328] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quoted_code, 2, 0, 0),
  [330] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_quoted_code, 3, 0, 0),
  [332] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quoted_code, 3, 0, 0),
  [334] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 3, 0, 4),
  [336] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 3, 0, 4),
  [338] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 3, 0, 0),
  [340] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 5, 0, 0),
  [342] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound, 2, 0, 17),
  [344] = {.entry = {.count = 1, .reusable = true}}, SHIFT(67),
  [346] = {.entry = {.count = 1, .reusable = true}}, SHIFT(72),
  [348] = {.entry = {.count = 1, .reusable = true}}, SHIFT(20),
  [350] = {.entry = {.count = 1, .reusable = true}}, SHIFT(134),
  [352] = {.entry = {.count = 1, .reusable = false}}, SHIFT(134),
  [354] = {.entry = {.count = 1, .reusable = true}}, SHIFT(68),
  [356] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_filter, 2, 0, 5),
  [358] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 3, 0, 0),
  [360] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_aggregate, 2, 0, 6),
  [362] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__expression, 1, 0, 0),
  [364] = {.entry = {.count = 1, .reusable = true}}, SHIFT(23),
  [366] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 3, 0, 0),
  [368] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_cast, 3, 0, 29),
  [370] = {.entry = {.count = 1, .reusable = true}}, SHIFT(170),
  [372] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_parenthesized, 3, 0, 0),
  [374] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_modes_repeat1, 2, 0, 0), SHIFT_REPEAT(67),
  [377] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_modes_repeat1, 2, 0, 0),
  [379] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_disjunction, 2, 0, 0),
  [381] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_mode_case_repeat1, 2, 0, 28),
  [383] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_mode_case_repeat1, 2, 0, 28), SHIFT_REPEAT(134),
  [386] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_mode_case_repeat1, 2, 0, 28), SHIFT_REPEAT(134),
  [389] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2, 0, 0),
  [391] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2, 0, 0), SHIFT_REPEAT(23),
  [394] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 4, 0, 0),
  [396] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 4, 0, 0),
  [398] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 2, 0, 0),
  [400] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 5, 0, 37),
  [402] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 5, 0, 0),
  [404] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_list, 6, 0, 40),
  [406] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__aggregated, 7, 0, 41),
  [408] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple, 2, 0, 0),
  [410] = {.entry = {.count = 1, .reusable = true}}, SHIFT(129),
  [412] = {.entry = {.count = 1, .reusable = true}}, SHIFT(187),
  [414] = {.entry = {.count = 1, .reusable = true}}, SHIFT(8),
  [416] = {.entry = {.count = 1, .reusable = true}}, SHIFT(13),
  [418] = {.entry = {.count = 1, .reusable = true}}, SHIFT(10),
  [420] = {.entry = {.count = 1, .reusable = true}}, SHIFT(14),
  [422] = {.entry = {.count = 1, .reusable = true}}, SHIFT(101),
  [424] = {.entry = {.count = 1, .reusable = true}}, SHIFT(135),
  [426] = {.entry = {.count = 1, .reusable = true}}, SHIFT(34),
  [428] = {.entry = {.count = 1, .reusable = true}}, SHIFT(133),
  [430] = {.entry = {.count = 1, .reusable = true}}, SHIFT(35),
  [432] = {.entry = {.count = 1, .reusable = true}}, SHIFT(11),
  [434] = {.entry = {.count = 1, .reusable = true}}, SHIFT(150),
  [436] = {.entry = {.count = 1, .reusable = false}}, SHIFT(150),
  [438] = {.entry = {.count = 1, .reusable = true}}, SHIFT(159),
  [440] = {.entry = {.count = 1, .reusable = true}}, SHIFT(136),
  [442] = {.entry = {.count = 1, .reusable = false}}, SHIFT(136),
  [444] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_mode_case_repeat1, 1, 0, 20),
  [446] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_mode_case_repeat1, 1, 0, 20),
  [448] = {.entry = {.count = 1, .reusable = true}}, SHIFT(169),
  [450] = {.entry = {.count = 1, .reusable = true}}, SHIFT(178),
  [452] = {.entry = {.count = 1, .reusable = true}}, SHIFT(6),
  [454] = {.entry = {.count = 1, .reusable = true}}, SHIFT(90),
  [456] = {.entry = {.count = 1, .reusable = true}}, SHIFT(113),
  [458] = {.entry = {.count = 1, .reusable = true}}, SHIFT(167),
  [460] = {.entry = {.count = 1, .reusable = true}}, SHIFT(7),
  [462] = {.entry = {.count = 1, .reusable = true}}, SHIFT(122),
  [464] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 2, 0, 0),
  [466] = {.entry = {.count = 1, .reusable = true}}, SHIFT(163),
  [468] = {.entry = {.count = 1, .reusable = false}}, SHIFT(163),
  [470] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_mode_switch_repeat1, 2, 0, 0), SHIFT_REPEAT(174),
  [473] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_mode_switch_repeat1, 2, 0, 0),
  [475] = {.entry = {.count = 1, .reusable = true}}, SHIFT(143),
  [477] = {.entry = {.count = 1, .reusable = true}}, SHIFT(21),
  [479] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_type_parameters_repeat1, 2, 0, 0), SHIFT_REPEAT(169),
  [482] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_parameters_repeat1, 2, 0, 0),
  [484] = {.entry = {.count = 1, .reusable = true}}, SHIFT(161),
  [486] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quantification, 5, 0, 34),
  [488] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_quantification, 4, 0, 27),
  [490] = {.entry = {.count = 1, .reusable = true}}, SHIFT(19),
  [492] = {.entry = {.count = 1, .reusable = true}}, SHIFT(177),
  [494] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_quantification_repeat1, 2, 0, 28), SHIFT_REPEAT(143),
  [497] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_quantification_repeat1, 2, 0, 28),
  [499] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_predicate_declaration_repeat1, 2, 0, 13), SHIFT_REPEAT(197),
  [502] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_predicate_declaration_repeat1, 2, 0, 13),
  [504] = {.entry = {.count = 1, .reusable = true}}, SHIFT(37),
  [506] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_bindings_repeat1, 2, 0, 0), SHIFT_REPEAT(113),
  [509] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_bindings_repeat1, 2, 0, 0),
  [511] = {.entry = {.count = 1, .reusable = true}}, SHIFT(126),
  [513] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 1, 0, 0),
  [515] = {.entry = {.count = 1, .reusable = true}}, SHIFT(9),
  [517] = {.entry = {.count = 1, .reusable = true}}, SHIFT(98),
  [519] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_parameters, 2, 0, 0),
  [521] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_type_parameters_repeat1, 2, 0, 23),
  [523] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_parameters, 4, 0, 23),
  [525] = {.entry = {.count = 1, .reusable = true}}, SHIFT(192),
  [527] = {.entry = {.count = 1, .reusable = true}}, SHIFT(104),
  [529] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_quantification_repeat1, 2, 0, 26),
  [531] = {.entry = {.count = 1, .reusable = true}}, SHIFT(2),
  [533] = {.entry = {.count = 1, .reusable = true}}, SHIFT(84),
  [535] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_predicate_declaration_repeat1, 2, 0, 8),
  [537] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_bindings, 2, 0, 0),
  [539] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_bindings, 3, 0, 0),
  [541] = {.entry = {.count = 1, .reusable = true}}, SHIFT(137),
  [543] = {.entry = {.count = 1, .reusable = true}}, SHIFT(33),
  [545] = {.entry = {.count = 1, .reusable = true}}, SHIFT(160),
  [547] = {.entry = {.count = 1, .reusable = false}}, SHIFT(160),
  [549] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_determinism, 1, 0, 0),
  [551] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode, 3, 0, 35),
  [553] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_case, 4, 0, 36),
  [555] = {.entry = {.count = 1, .reusable = true}}, SHIFT(38),
  [557] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_bindings, 4, 0, 0),
  [559] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_parameters, 3, 0, 23),
  [561] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode, 4, 0, 38),
  [563] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 1, 0, 0),
  [565] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_default_case, 3, 0, 39),
  [567] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 4, 0, 0),
  [569] = {.entry = {.count = 1, .reusable = true}}, SHIFT(56),
  [571] = {.entry = {.count = 1, .reusable = true}}, SHIFT(42),
  [573] = {.entry = {.count = 1, .reusable = true}}, SHIFT(22),
  [575] = {.entry = {.count = 1, .reusable = true}}, SHIFT(105),
  [577] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_mode_switch, 3, 0, 0),
  [579] = {.entry = {.count = 1, .reusable = true}}, SHIFT(118),
  [581] = {.entry = {.count = 1, .reusable = true}}, SHIFT(103),
  [583] = {.entry = {.count = 1, .reusable = true}}, SHIFT(114),
  [585] = {.entry = {.count = 1, .reusable = true}}, SHIFT(85),
  [587] = {.entry = {.count = 1, .reusable = true}}, SHIFT(116),
  [589] = {.entry = {.count = 1, .reusable = true}}, SHIFT(15),
  [591] = {.entry = {.count = 1, .reusable = true}}, SHIFT(119),
  [593] = {.entry = {.count = 1, .reusable = true}}, SHIFT(165),
  [595] = {.entry = {.count = 1, .reusable = true}}, SHIFT(63),
  [597] = {.entry = {.count = 1, .reusable = true}}, SHIFT(76),
  [599] = {.entry = {.count = 1, .reusable = true}},  ACCEPT_INPUT(),
  [601] = {.entry = {.count = 1, .reusable = true}}, SHIFT(128),
  [603] = {.entry = {.count = 1, .reusable = true}}, SHIFT(17),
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
