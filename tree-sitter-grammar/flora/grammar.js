// Flora-2, in both dialects at once. Programs declare operators and macros, which a fixed grammar cannot follow, so
// any name may stand where an operator does. Which terms make sense where is left to Florist's reader.

/* global grammar, alias, choice, field, optional, prec, repeat, repeat1, seq, token */

// Flora-2's priorities, where a lower number binds tighter.
const LOOSEST = 2000;
const USER_OPERATOR = 850;
const SUFFIX = 100;
const left = (priority, rule) => prec.left(LOOSEST - priority, rule);
const right = (priority, rule) => prec.right(LOOSEST - priority, rule);

const STRING = /"([^"\\]|\\(.|\n)|"")*"/;
const IMPLICATIONS = '~~> <~~ <~~> ==> <== <==>';
const TYPE_ARROWS = '=> *=>';
const MODAL_SIGNS = '\\+ <> ~<>';

// One token for all the spellings of a priority keeps the parse table small.
const oneOf = (spellings) => token(choice(...spellings.split(' ')));
const separated = (separator, item) => seq(item, repeat(seq(separator, item)));
const glued = (bracket) => alias(token.immediate(bracket), bracket);
const close = ($, bracket) => choice(bracket, $._no_bracket);
const infix = (first, operator, second) =>
  seq(field('left', first), field('operator', operator), field('right', second));
// The generator mixes up extras that can start with more than one token.
const command = ($, spellings) => alias(oneOf(spellings), $.preproc_keyword);
const restOfLine = ($, name) => choice(field(name, $.preproc_text), $._command_end);

module.exports = grammar({
  name: 'flora',

  externals: ($) => [
    $.full_stop,
    $.macro_name,
    $.macro_parameters,
    $.preproc_text,
    $._command_end,
    // tree-sitter would mend a clause that stops short by skipping its full stop, and so swallow the clauses after it.
    // Instead an empty token stands for each operand and bracket that it lacks. Its dot is then a `_flaw`, which no
    // rule takes, so that the clause holds an error, and an empty full stop ends it.
    $._no_operand,
    $._no_bracket,
    $._flaw,
  ],

  // Commands may stand inside a clause, and a conditional need not hold whole clauses, so they do not nest.
  extras: ($) => [
    /[\s\v\f\uFEFF]/,
    $.comment,
    $.preproc_define,
    $.preproc_include,
    $.preproc_if,
    $.preproc_else,
    $.preproc_endif,
    $.preproc_command,
  ],

  inline: ($) => [
    $._enclosed,
    $._formula,
    $._disjunctive,
    $._guarded,
    $._conjunctive,
    $._argument,
    $._name,
    $._nameless,
  ],

  rules: {
    source_file: ($) => repeat(choice($.fact, $.rule, $.query, $.directive, $.function_definition)),

    // Clauses

    fact: ($) => seq(repeat($._clause_descriptor), field('head', $._formula), $.full_stop),

    rule: ($) => seq(repeat($._clause_descriptor), $._implied, $.full_stop),

    _implied: ($) => choice(
      seq(field('head', $._formula), ':-', field('body', $._enclosed)),
      seq(field('body', $._formula), '-:', field('head', $._enclosed)),
    ),

    query: ($) => seq(repeat($._clause_descriptor), choice('?-', '!-'), field('body', $._enclosed), $.full_stop),

    directive: ($) => seq(
      ':-',
      field('name', choice($.identifier, $.reserved_word)),
      optional(field('body', $._enclosed)),
      $.full_stop,
    ),

    function_definition: ($) => seq(repeat($._clause_descriptor), alias('\\udf', $.keyword), $._enclosed, $.full_stop),

    // At the start of a clause it describes the clause, not the first term.
    _clause_descriptor: ($) => prec(LOOSEST, $.descriptor),

    descriptor: ($) => right(SUFFIX, seq(
      choice('@', '@!', '@@'),
      choice($.braces, seq(choice($.identifier, $.quoted_symbol), optional(alias($._glued_arguments, $.arguments)))),
    )),

    // Formulas: whatever binds no tighter than a comma

    _enclosed: ($) => choice($._formula, alias($._implied, $.nested_rule)),

    _formula: ($) => choice($._disjunctive, $.implication),

    implication: ($) => infix($._disjunctive, alias(oneOf(IMPLICATIONS), $.operator), $._formula),

    _disjunctive: ($) => choice($._guarded, $.disjunction),

    disjunction: ($) => seq($._guarded, repeat1(seq($._or, $._guarded))),

    _guarded: ($) => choice($._conjunctive, alias($._guard, $.implication)),

    _guard: ($) => infix($._conjunctive, $._guard_operator, $._guarded),

    _guard_operator: ($) => choice(alias('-->>', $.operator), alias('\\if', $.keyword)),

    _conjunctive: ($) => choice($._term, $.conjunction),

    conjunction: ($) => seq($._term, repeat1(seq($._and, $._term))),

    _and: ($) => choice(',', $._and_word),

    _and_word: ($) => alias(oneOf('\\and and'), $.keyword),

    _or: ($) => choice(';', alias(oneOf('\\or or'), $.keyword)),

    // Every operator is allowed after every term. Where one was not, it would be read as a user's, and the parse
    // table would need a copy of all the states of a term for that place.
    _argument: ($) => choice($._term, alias($._loose_operation, $.binary_operation)),

    _loose_operation: ($) => infix($._term, choice($._or, $._and_word, $._loose_arrow), $._argument),

    _loose_arrow: ($) => choice(':-', '-:', alias(oneOf(IMPLICATIONS), $.operator), $._guard_operator),

    // Terms

    _term: ($) => choice(
      // Of two words in a row, the second is taken for the operator.
      prec(LOOSEST, $._name),
      // These are operators wherever an operand follows.
      alias(choice($._sign, oneOf(TYPE_ARROWS), oneOf(MODAL_SIGNS)), $.sign),
      alias(choice($._negation_word, $._control_word), $.identifier),
      $.descriptor,
      $.cut,
      $._nameless,
      $.prefixed_name,
      $.transactional,
      $.typed,
      $.call,
      $.braced_call,
      $.frame,
      $.method,
      $.membership,
      $.subclass,
      $.path,
      $.in_module,
      $.definition,
      $.described,
      $.prefix_operation,
      $.binary_operation,
      $.postfix_operation,
      $.parenthesized,
      $.list,
      $.braces,
      $.reified,
      $.phrase,
      $._no_operand,
    ),

    _name: ($) => choice($.identifier, $.quoted_symbol, $.reserved_word),

    _nameless: ($) => choice($.variable, $.anonymous_variable, $.number, $.string, $.skolem, $.quasi_constant),

    prefixed_name: ($) => seq(
      field('prefix', choice($.identifier, $.quoted_symbol)),
      alias(token.immediate(prec(1, '#')), '#'),
      field('name', choice($.identifier, $.quoted_symbol, $.string, $.number)),
    ),

    transactional: ($) => right(SUFFIX, seq(
      '%',
      field('name', choice($._name, $._nameless, $.prefixed_name, $.parenthesized, $.braces)),
    )),

    typed: ($) => choice(
      left(280, seq(field('value', $._term), '^^', field('type', $._term))),
      seq(
        field('type', choice($.identifier, $.reserved_word, alias('\\', $.reserved_word))),
        field('value', alias(token.immediate(STRING), $.string)),
      ),
    ),

    call: ($) => left(SUFFIX, seq(
      field('function', $._term),
      field('arguments', choice($.arguments, alias($._glued_arguments, $.arguments))),
    )),

    arguments: ($) => seq('(', optional($._items), close($, ')')),

    // `do(a, s)` is a call, though `do (a, b)` starts a classic loop.
    _glued_arguments: ($) => seq(glued('('), optional($._items), close($, ')')),

    _items: ($) => separated(',', $._argument),

    braced_call: ($) => left(SUFFIX, seq(field('function', $._term), field('arguments', $.braces))),

    frame: ($) => left(400, seq(field('object', $._term), field('methods', $.methods))),

    methods: ($) => choice(
      seq(choice('[', glued('[')), optional($._specifications), close($, ']')),
      seq('[|', optional($._specifications), close($, '|]')),
    ),

    _specifications: ($) => separated(choice($._and, $._or, $._loose_arrow), $._term),

    method: ($) => {
      const types = alias(oneOf(TYPE_ARROWS), $.operator);
      const arrow = choice(
        types,
        alias(oneOf('-> *-> ->-> *->-> +>> *+>>'), $.operator),
        alias(oneOf('\\hasvalue \\hastype \\contains hasValue hasDefaultValue hasType'), $.keyword),
      );
      return right(1100, choice(
        seq(field('name', $._term), field('operator', arrow), field('value', $._term)),
        seq(field('operator', types), field('name', $._term)),
      ));
    },

    membership: ($) => left(400, seq(
      field('object', $._term),
      choice(':', alias(oneOf('\\isa \\memberof isA memberOf'), $.keyword)),
      field('class', $._term),
    )),

    subclass: ($) => left(400, seq(
      field('class', $._term),
      choice('::', alias(oneOf('\\sub \\subclassof subclassOf'), $.keyword)),
      field('superclass', $._term),
    )),

    path: ($) => left(300, seq(field('object', $._term), choice('.', '!'), field('method', $._term))),

    in_module: ($) => left(500, seq(field('goal', $._term), '@', field('module', $._term))),

    definition: ($) => right(1450, seq(field('head', $._term), ':=', field('value', $._term))),

    described: ($) => right(1399, seq($.descriptor, $._term)),

    prefix_operation: ($) => {
      const prefix = (priority, operator) =>
        right(priority, seq(field('operator', operator), field('operand', $._term)));
      return choice(
        prefix(1300, alias(choice('\\if', oneOf('\\while \\unless \\do \\loop'), $._control_word), $.keyword)),
        prefix(1200, alias(choice(oneOf('\\naf \\neg'), $._negation_word), $.keyword)),
        prefix(1200, alias(oneOf(MODAL_SIGNS), $.operator)),
        prefix(950, alias('\\is', $.keyword)),
        prefix(USER_OPERATOR, alias($._name, $.operator)),
        prefix(600, alias($._sign, $.operator)),
      );
    },

    binary_operation: ($) => {
      const between = (operator) => infix($._term, operator, $._term);
      const signs = (spellings) => between(alias(oneOf(spellings), $.operator));
      const words = (spellings) => between(alias(oneOf(spellings), $.keyword));
      return choice(
        right(1300, words('\\then \\else \\do \\loop \\until then else do loop until')),
        left(1250, signs('~ !~ \\~')),
        right(1200, between(alias('^', $.operator))),
        left(1000, signs('= \\= != ?= == \\== !== =.. :=: =:= =\\= < =< > >= @< @=< @> @>=')),
        left(1000, words('\\is is \\in \\subset \\sublist')),
        left(900, signs('>> << ||')),
        right(USER_OPERATOR, between($._user_operator)),
        left(800, signs('+ - \\/')),
        left(700, signs('* / ** %% /\\')),
        left(700, words('mod div')),
        left(400, between(alias('..', $.operator))),
        right(290, signs('++ -- &&')),
      );
    },

    postfix_operation: ($) => right(USER_OPERATOR, seq(field('operand', $._term), field('operator', $._user_operator))),

    _user_operator: ($) => alias(choice($._name, $._sign), $.operator),

    parenthesized: ($) => seq('(', optional($._enclosed), close($, ')')),

    list: ($) => seq('[', optional(seq($._items, optional(seq('|', field('tail', $._argument))))), close($, ']')),

    braces: ($) => seq(
      '{',
      optional(seq($._enclosed, optional(seq('|', field('condition', $._enclosed))))),
      close($, '}'),
    ),

    reified: ($) => seq('${', $._enclosed, close($, '}')),

    // Here no word is an operator, and punctuation is a word.
    phrase: ($) => seq(
      '\\(',
      repeat(choice($._name, $._nameless, $.list, $.braces, $.reified, alias(choice($._sign, /[,;|!%.()]/), $.sign))),
      close($, '\\)'),
    ),

    // The preprocessor

    preproc_define: ($) => seq(
      command($, '#define #defeval'),
      field('name', $.macro_name),
      optional(field('parameters', $.macro_parameters)),
      restOfLine($, 'body'),
    ),

    preproc_include: ($) => seq(command($, '#include #sinclude'), restOfLine($, 'path')),

    preproc_if: ($) => seq(command($, '#if #ifdef #ifndef #ifeq #ifneq'), restOfLine($, 'condition')),

    preproc_else: ($) => seq(command($, '#else #elif'), restOfLine($, 'condition')),

    preproc_endif: ($) => seq(command($, '#endif'), restOfLine($, 'argument')),

    preproc_command: ($) => seq(command($, '#undef #mode #error #warning #exec'), restOfLine($, 'argument')),

    // Tokens. Of two that match the same text the earlier wins, so the general ones come last.

    comment: () => token(choice(/\/\/[^\r\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),

    cut: () => choice('!', '!!'),

    anonymous_variable: () => /\?_?/,

    variable: () => /\?[\p{L}\p{N}_]+/,

    number: () => token(choice(
      /\d[\d_]*(\.\d[\d_]*)?([eE][+-]?\d[\d_]*)?/,
      /[1-9]\d?'\w+/,
      /0'([^\r\n\\]|\\[^\r\n]|'')/,
    )),

    string: () => STRING,

    quoted_symbol: () => /'([^'\\]|\\(.|\n)|'')*'/,

    skolem: () => /\\##?\w*|_#\d*/,

    quasi_constant: () => /\\@[FL!?]?|\\\?[A-Z]|_@/,

    // Operators in the classic dialect, and plain symbols today.
    _negation_word: () => oneOf('not tnot'),

    _control_word: () => oneOf('if while unless do loop updatable'),

    reserved_word: () => /\\[a-zA-Z]\w*/,

    identifier: () => /[\p{L}_][\p{L}\p{N}_]*/,

    // A run of symbol characters. It leaves alone a comment, a full stop, `${`, `\word` and the star of `{1:*}`.
    _sign: () => {
      const later = choice(/[-+*^<=>~:@#&]/, /[/\\$][-^<=>~:&]/, /\.+[-+^<=>~:&]/);
      return token(choice(
        seq(/[-+*^<=>~@#&$]|:[-+^<=>~:@#&]|\/[-+^<=>~:&\\]|\\[-+*^<=>~:&/]/, repeat(later)),
        /[:/]|=?\.\.+|![=~]|!==|%%|\|\|/,
      ));
    },
  },
});
