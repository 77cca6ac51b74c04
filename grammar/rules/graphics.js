/* global alias, choice, optional, prec, repeat, repeat1, seq */
const { clause, words, oneOf, list, separated } = require('./combinators');

const verb = () => oneOf('PLOT', 'GRAPH');

const settings = [
  'WINDOW', 'VIEWPORT', 'DEVICE WINDOW', 'DEVICE VIEWPORT', 'CLIP', 'POINT STYLE', 'LINE STYLE', 'POINT COLOR', 'LINE COLOR',
  'TEXT COLOR', 'AREA COLOR', 'TEXT HEIGHT', 'TEXT ANGLE', 'TEXT JUSTIFY', 'LINE WIDTH', 'AREA STYLE', 'AREA STYLE INDEX',
  'AXIS COLOR', 'COLOR', 'COLOR MODE', 'BITMAP SIZE', 'BEAM MODE', 'TEXT FONT', 'TEXT BACKGROUND',
];
const questions = [
  'DEVICE SIZE', 'MAX POINT STYLE', 'MAX LINE STYLE', 'MAX COLOR', 'MAX POINT DEVICE', 'MAX MULTIPOINT DEVICE',
  'MAX CHOICE DEVICE', 'MAX VALUE DEVICE',
];
const drawModes = ['HIDDEN', 'EXPLICIT', 'OVERWRITE', 'MASK', 'MERGE', 'XOR', 'NOTXOR'];

module.exports = {
  _graphics_statement: ($) => choice($.set_statement, $.ask_statement, $.plot_statement, $.locate_statement),

  set_statement: ($) => seq(words('SET'), choice(
    seq(oneOf(...settings), $.operands),
    seq(words('COLOR MIX'), clause($, $._qualifier), $.operands),
    seq(words('DRAW MODE'), alias($._draw_mode, $.operands)),
  )),
  _draw_mode: ($) => choice(...drawModes.map((mode) => alias(words(mode), $.keyword_value))),

  ask_statement: ($) => seq(
    words('ASK'),
    choice(
      oneOf(...settings, ...questions),
      seq(words('PIXEL SIZE'), optional(clause($, $._qualifier))),
      seq(oneOf('COLOR MIX', 'PIXEL VALUE', 'PIXEL ARRAY', 'TEXT WIDTH'), clause($, $._qualifier)),
    ),
    alias($._input_list, $.operands),
    optional(clause($, $._status)),
  ),
  _qualifier: ($) => seq('(', $._points, ')'),
  _status: ($) => seq(words('STATUS'), $.reference),

  plot_statement: ($) => choice(
    seq(verb(), oneOf('POINTS', 'LINES', 'AREA', 'BEZIER'), optional(seq(':', optional(alias($._open_points, $.operands))))),
    seq(words('PLOT'), optional(alias($._open_points, $.operands))),
    seq(verb(), oneOf('TEXT', 'LABEL', 'LETTERS'), $._graphic_controls, ':', $.operands),
    seq(words('MAT'), verb(), oneOf('POINTS', 'LINES', 'AREA', 'CELLS'), optional($._graphic_controls), ':', $.operands),
    seq(oneOf('FLOOD', 'PAINT', 'GLOAD', 'GSAVE'), $.operands),
    words('CLEAR'),
  ),
  _points: ($) => prec.right(separated(list($._expression), ';')),
  _open_points: ($) => seq(separated(list($._expression), ';'), optional(';')),

  locate_statement: ($) => choice(
    seq(
      oneOf('LOCATE POINT', 'GET POINT', 'MAT LOCATE POINT', 'MAT GET POINT', 'LOCATE CHOICE', 'LOCATE VALUE'),
      optional(clause($, $._nowait)), optional(clause($, $._qualifier)), optional($._graphic_controls), ':', $.operands,
    ),
    seq(words('MOUSE POLL'), $.operands),
  ),
  _nowait: () => words('NOWAIT'),

  // A comma may end a clause or go on with its coordinates; the keyword after it decides.
  _graphic_controls: ($) => repeat1(clause($, $._graphic_control)),
  _graphic_control: ($) => seq(',', choice(
    seq(oneOf('AT', 'IN'), $._expression, repeat(seq(choice(',', ';'), $._expression))),
    seq(oneOf('USING', 'LIMIT'), $._expression),
    seq(words('RANGE'), $._expression, words('TO'), $._expression),
  )),
};
