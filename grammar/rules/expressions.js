/* global alias, choice, field, optional, prec, seq */
const { anyCase, space, words, list, separated } = require('./combinators');

// Keep in step with is_letter in src/scanner.c.
const letter = 'A-Za-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u024F\\u0391-\\u04FF\\u3005-\\u3007\\u3041-\\u30FF' +
  '\\u3400-\\u9FFF\\uF900-\\uFAFF\\uFF66-\\uFF9F\\U00020000-\\U0003FFFF';
const name = `[${letter}][${letter}0-9_\\uFF10-\\uFF19\\uFF21-\\uFF3A\\uFF41-\\uFF5A]*`;

const binary = ($, level, operator) =>
  prec.left(level, seq(field('left', $._expression), field('operator', operator), field('right', $._expression)));

// Conditions, matrices, strings and numbers share one grammar; the checker tells them apart with better messages.
module.exports = {
  _expression: ($) => choice(
    $.number, $.string, $.reference, $.unary_expression, $.binary_expression, $.parenthesized_expression, $.vector,
    $.substring_expression, $.state_test,
  ),

  binary_expression: ($) => choice(
    binary($, 1, words('OR')),
    binary($, 2, words('AND')),
    binary($, 4, $._relation),
    binary($, 5, choice('+', '-', '&')),
    binary($, 6, choice('*', '/', '\\', words('MOD'))),
    binary($, 8, choice('^', '**')),
  ),
  _relation: () => choice('=', '<>', '><', '<', '>', '<=', '=<', '>=', '=>'),

  unary_expression: ($) => choice(
    prec(3, seq(field('operator', words('NOT')), field('operand', $._expression))),
    prec(7, seq(field('operator', choice('+', '-')), field('operand', $._expression))),
  ),

  parenthesized_expression: ($) => seq('(', $._expression, ')'),
  vector: ($) => seq('[', list($._expression), ']'),

  reference: ($) => seq(field('name', $.identifier), optional($._argument_lists)),
  _assigned_reference: ($) => seq(field('name', alias($._assigned_name, $.identifier)), optional($._argument_lists)),
  _argument_lists: ($) => choice(seq($.arguments, optional($.arguments)), seq(optional($.arguments), alias($._brackets, $.arguments))),

  // True BASIC writes a substring in brackets, after any string.
  substring_expression: ($) => seq(choice($.string, $.parenthesized_expression, $.substring_expression), alias($._brackets, $.arguments)),
  _brackets: ($) => seq('[', $.slice, ']'),

  // True BASIC's conditions. Each starts with one token, so that variables may be called END, MORE and KEY.
  state_test: ($) => choice(
    prec(9, seq(alias(new RegExp(`(${anyCase('END')}|${anyCase('MORE')})${space}*#`), $.keyword_value), $._expression)),
    alias(new RegExp(`${anyCase('KEY')}${space}+${anyCase('INPUT')}`), $.keyword_value),
    alias(new RegExp(`(${anyCase('END')}|${anyCase('MORE')})${space}+${anyCase('DATA')}`), $.keyword_value),
  ),

  // Empty places are for array parameters such as m(,).
  arguments: ($) => seq('(', separated(optional($._argument), ','), ')'),
  _argument: ($) => choice($._expression, $.range, $.slice, $.channel, $.any_size),
  range: ($) => seq($._expression, words('TO'), $._expression),
  slice: ($) => seq($._expression, ':', $._expression),
  channel: ($) => seq('#', $._expression),
  any_size: () => '?',

  identifier: () => new RegExp(`${name}(\\.${name})?\\$?`),
  number: () => /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/,
  string: () => /"([^"\r\n]|"")*"/,
  line_number: () => /\d+/,
};
