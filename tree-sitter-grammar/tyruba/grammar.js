// TyRuBa. Nothing in a program changes how it parses, so the grammar needs no scanner of its own.

/* global grammar, alias, choice, field, optional, prec, repeat, repeat1, seq, token */

const UNICODE_ESCAPE = /\\u+[0-9a-fA-F]{4}/;
const LETTER = choice(/[A-Za-z_$\u00c0-\ufefe]/, UNICODE_ESCAPE);
const VARIABLE = seq('?', repeat1(choice(LETTER, /[0-9]/)));
const NAME_REST = repeat(choice(LETTER, /[0-9.#*+]/));

const separated = (separator, item) => seq(item, repeat(seq(separator, item)));
const items = (item) => optional(seq(separated(',', item), optional(',')));
const enclosed = (open, item, close) => seq(open, optional(separated(',', item)), close);
const quoted = (quote) => new RegExp(`${quote}([^${quote}\\\\\\r\\n]|\\\\.)*${quote}`);
const typeName = ($) => alias($.identifier, $.type_identifier);
const typeVariable = ($) => alias(choice($.variable, $.anonymous_variable), $.type_variable);

module.exports = grammar({
  name: 'tyruba',

  extras: ($) => [/[\s\f\uFEFF]/, $.comment],

  word: ($) => $.identifier,

  rules: {
    source_file: ($) =>
      repeat(choice($.include, $.predicate_declaration, $.type_declaration, $.fact, $.rule, $.query)),

    include: ($) => seq(choice('#include', '#library'), field('path', $.string)),

    // Declarations. They have no full stop.

    predicate_declaration: ($) =>
      seq(
        separated(',', field('name', $.identifier)),
        field('signature', $.signature),
        optional('PERSISTENT'),
        optional(field('modes', $.modes)),
      ),

    signature: ($) => seq('::', choice(separated(',', $._type), seq('(', ')'))),

    modes: ($) => seq('MODES', repeat($.mode), 'END'),

    mode: ($) => seq(field('bindings', $.bindings), optional('REALLY'), 'IS', field('determinism', $.determinism)),

    bindings: ($) => enclosed('(', $.binding, ')'),

    binding: () => choice('B', 'BOUND', 'F', 'FREE'),

    determinism: () => choice('DET', 'SEMIDET', 'MULTI', 'NONDET'),

    type_declaration: ($) =>
      seq(
        'TYPE',
        field('name', typeName($)),
        optional(field('parameters', $.type_parameters)),
        choice(seq('=', separated('|', field('member', $._named_type))), seq('AS', field('representation', $._type))),
      ),

    type_parameters: ($) => enclosed('<', typeVariable($), '>'),

    // Types

    _type: ($) => choice($._named_type, $.strict_type, typeVariable($), $.tuple_type, $.list_type),

    _named_type: ($) => choice(typeName($), $.generic_type),

    generic_type: ($) => seq(field('name', typeName($)), field('arguments', alias($.tuple_type, $.type_arguments))),

    strict_type: ($) => seq('=', $._named_type),

    tuple_type: ($) => enclosed('<', $._type, '>'),

    list_type: ($) => seq('[', $._type, ']'),

    // Clauses

    fact: ($) => seq(field('head', $.call), $.full_stop),

    // Here and below a goal may be missing. tree-sitter would mend that by skipping the full stop, and so take the next
    // clause for the goal.
    rule: ($) =>
      seq(field('head', $.call), ':-', optional(field('body', choice($._expression, $.mode_switch))), $.full_stop),

    query: ($) => seq(':-', optional(field('body', $._expression)), $.full_stop),

    mode_switch: ($) => seq(separated('|', $.mode_case), optional(seq('|', $.default_case))),

    mode_case: ($) => seq('BOUND', repeat1(field('variable', $._variable)), ':', field('body', $._expression)),

    default_case: ($) => seq('DEFAULT', ':', field('body', $._expression)),

    // Formulas

    _expression: ($) => choice($.quantification, $.disjunction, $._disjunct),

    quantification: ($) =>
      seq(
        field('quantifier', choice('EXISTS', 'UNIQUE')),
        separated(',', field('variable', $._variable)),
        ':',
        field('body', $._expression),
      ),

    disjunction: ($) => seq($._disjunct, repeat1(seq(';', optional($._disjunct)))),

    _disjunct: ($) => choice($.conjunction, $._goal),

    conjunction: ($) => seq($._goal, repeat1(seq(',', optional($._goal)))),

    _goal: ($) => choice($.call, $.filter, $.aggregate, $.parenthesized),

    call: ($) => seq(field('function', $.identifier), field('arguments', $.arguments)),

    arguments: ($) => seq('(', items($._term), ')'),

    filter: ($) => seq(field('operator', choice('NOT', 'TEST')), field('operand', $.parenthesized)),

    aggregate: ($) =>
      seq(field('operator', choice('FINDALL', 'COUNTALL')), field('arguments', alias($._aggregated, $.arguments))),

    _aggregated: ($) =>
      seq('(', field('goal', $._goal), ',', field('template', $._term), ',', field('result', $._term), ')'),

    parenthesized: ($) => seq('(', $._expression, ')'),

    // Terms

    _term: ($) => choice($.compound, $.tuple, $.list, $.quoted_code, $.cast, $._simple_term),

    compound: ($) => seq(field('constructor', $.identifier), field('arguments', choice($.tuple, $.list))),

    tuple: ($) => seq('<', items($._term), '>'),

    list: ($) => seq('[', choice(items($._term), seq(separated(',', $._term), '|', field('tail', $._term))), ']'),

    cast: ($) => seq(field('value', $._simple_term), '::', field('type', typeName($))),

    _simple_term: ($) => choice($.identifier, $.string, $.number, $.regexp, $.java_class, $.parameter, $._variable),

    _variable: ($) => choice($.variable, $.anonymous_variable),

    quoted_code: ($) => seq('{', repeat(choice($.code_text, $.escape, $._variable, $.quoted_code)), '}'),

    // Tokens

    // It outranks white space and comments, which mean nothing here.
    code_text: () => token.immediate(prec(1, /[^{}?]+/)),

    escape: () => '??',

    identifier: () => token(seq(choice(LETTER, '#'), NAME_REST)),

    java_class: () => token(seq('#', NAME_REST, repeat1('[]'))),

    parameter: () => token(seq('!', repeat1(choice(LETTER, /[0-9]/)))),

    variable: () => token(VARIABLE),

    anonymous_variable: () => '?',

    number: () =>
      token(
        seq(optional('-'), choice(/(0[xX][0-9a-fA-F]+|\d+)[lL]?/, /(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?[fFdD]?/)),
      ),

    string: () => token(choice(quoted('"'), quoted("'"))),

    regexp: () => /\/([^/*\\]|\\(.|\n))([^/\\]|\\(.|\n))*\//,

    full_stop: () => '.',

    comment: () => token(choice(/\/\/[^\r\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});
