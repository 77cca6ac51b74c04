/* global alias, choice, field, optional, prec, seq */
const { words, oneOf, list } = require('./combinators');

const jumpWords = () => oneOf('GOTO', 'GO TO', 'GOSUB', 'GO SUB');

module.exports = {
  // The lines of a block are separate statements here. They are matched later, which gives better messages.
  _block_line: ($) => choice(
    $.if_line, $.elseif_line, $.else_line, $.select_line, $.case_line, $.for_line, $.next_line, $.do_line, $.loop_line,
    $.when_line, $.use_line, $.handler_line,
  ),
  if_line: ($) => seq(words('IF'), field('condition', $._expression), words('THEN')),
  elseif_line: ($) => seq(words('ELSEIF'), field('condition', $._expression), words('THEN')),
  else_line: () => words('ELSE'),
  select_line: ($) => seq(words('SELECT CASE'), $._expression),
  case_line: ($) => seq(words('CASE'), choice(words('ELSE'), list(choice($._expression, $.range, $.case_test)))),
  case_test: ($) => seq(words('IS'), field('operator', $._relation), $._expression),
  for_line: ($) => seq(
    words('FOR'), field('variable', $.identifier), '=', field('from', $._expression),
    words('TO'), field('to', $._expression), optional(seq(words('STEP'), field('step', $._expression))),
  ),
  next_line: ($) => seq(words('NEXT'), optional(field('variable', $.identifier))),
  do_line: ($) => seq(words('DO'), optional($._loop_test)),
  loop_line: ($) => seq(words('LOOP'), optional($._loop_test)),
  _loop_test: ($) => seq(oneOf('WHILE', 'UNTIL'), field('condition', $._expression)),
  when_line: ($) => seq(oneOf('WHEN EXCEPTION', 'WHEN ERROR'), choice(words('IN'), seq(words('USE'), field('name', $.identifier)))),
  use_line: () => words('USE'),
  handler_line: ($) => seq(words('HANDLER'), field('name', $.identifier)),
  end_line: () => seq(
    words('END'),
    optional(oneOf('IF', 'SELECT', 'WHEN', 'HANDLER', 'FUNCTION', 'DEF', 'SUB', 'PICTURE', 'MODULE', 'PARACT', 'SEIZE')),
  ),

  _control_statement: ($) => choice(
    $.let_statement, $.mat_statement, $.if_statement, $.on_statement, $.jump_statement, $.exit_statement,
    $.call_statement, $.draw_statement, $.chain_statement, $.control_statement, $.end_line,
  ),
  let_statement: ($) => seq(
    choice(seq(words('LET'), list(field('target', $.reference))), field('target', alias($._assigned_reference, $.reference))),
    '=', field('value', $._expression),
  ),
  mat_statement: ($) => seq(
    words('MAT'), field('target', choice(alias($._assigned_reference, $.reference), $.reference, $.vector)),
    '=', field('value', $._expression),
  ),
  if_statement: ($) => prec.right(seq(
    words('IF'), field('condition', $._expression), words('THEN'), field('consequence', $._branch),
    optional(seq(words('ELSE'), field('alternative', $._branch))),
  )),
  _branch: ($) => choice($.line_number, $._statement),
  on_statement: ($) => prec.right(seq(
    words('ON'), field('index', $._expression), jumpWords(), list($.line_number),
    optional(seq(words('ELSE'), field('alternative', $._statement))),
  )),
  jump_statement: ($) => seq(jumpWords(), $.line_number),
  exit_statement: () => seq(words('EXIT'), oneOf('DO', 'FOR', 'FUNCTION', 'DEF', 'SUB', 'PICTURE', 'HANDLER', 'SEIZE')),
  call_statement: ($) => seq(words('CALL'), field('name', $.identifier), optional($.arguments)),
  draw_statement: ($) => seq(
    words('DRAW'), field('name', $.identifier), optional($.arguments),
    optional(seq(words('WITH'), field('transform', $._expression))),
  ),
  chain_statement: ($) => seq(words('CHAIN'), field('program', $._expression), optional(seq(words('WITH'), $.arguments))),

  control_statement: ($) => choice(
    oneOf('RETURN', 'STOP', 'RETRY', 'CONTINUE', 'BREAK', 'DEBUG ON', 'DEBUG OFF', 'TRACE OFF'),
    seq(words('TRACE ON'), optional(seq(words('TO'), $.channel))),
    seq(oneOf('CAUSE EXCEPTION', 'CAUSE ERROR', 'SWAP', 'MAT REDIM', 'REDIM', 'MERGE'), $.operands),
    seq(words('RANDOMIZE'), optional($.operands)),
  ),
};
