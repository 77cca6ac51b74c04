/* global alias, choice, optional, repeat, repeat1, seq */
const { anyCase, clause, space, words, oneOf, list } = require('./combinators');

const keywordValue = ($, ...phrases) => choice(...phrases.map((phrase) => alias(words(phrase), $.keyword_value)));

// From here on every statement has one shape: keywords, then a channel, clauses and operands.
module.exports = {
  operands: ($) => list($._expression),

  _transfer_statement: ($) => choice($.output_statement, $.input_statement, $.file_statement, $.restore_statement),

  output_statement: ($) => seq(
    choice(oneOf('PRINT', 'MAT PRINT', 'WRITE', 'MAT WRITE', 'REWRITE', 'MAT REWRITE'), '?'),
    choice(
      optional(alias($._print_list, $.operands)),
      seq(clause($, $._print_using), optional(seq(choice(':', ';'), optional(alias($._print_list, $.operands))))),
      seq($._file_controls, optional(seq(':', optional(alias($._print_list, $.operands))))),
    ),
  ),
  _print_using: ($) => seq(alias($._using_keyword, 'USING'), $._expression),
  _print_list: ($) => choice(
    $._expression,
    seq(repeat1(seq(optional($._expression), choice(',', ';'))), optional($._expression)),
  ),

  input_statement: ($) => seq(
    oneOf('READ', 'MAT READ', 'INPUT', 'MAT INPUT', 'LINE INPUT', 'MAT LINE INPUT', 'CHARACTER INPUT'),
    optional(choice(
      seq($._controls_follow, list(clause($, $._control)), ':'),
      seq($._file_controls, ':'),
      seq(alias($._bare_prompt, $.clause), choice(';', ',')),
    )),
    alias($._input_list, $.operands),
  ),
  _bare_prompt: ($) => $.string,
  _input_list: ($) => seq(list($.reference), optional(seq(',', alias($._skip_rest, $.keyword_value)))),
  // One token, so that a variable may be called SKIP.
  _skip_rest: () => new RegExp(`${anyCase('SKIP')}${space}+${anyCase('REST')}`),

  _file_controls: ($) => seq($.channel, repeat(seq(',', clause($, $._control)))),
  _control: ($) => choice(
    oneOf('BEGIN', 'END', 'NEXT', 'SAME', 'NOWAIT', 'CLEAR'),
    seq(oneOf('PROMPT', 'TIMEOUT', 'ELAPSED', 'USING', 'WITH'), $._expression),
    $._key,
    $._recovery,
  ),
  _key: ($) => seq(choice(words('RECORD'), seq(words('KEY'), optional(choice('=', '>', '>=', '=>')))), $._expression),
  _recovery: ($) => seq(oneOf('IF MISSING THEN', 'IF THERE THEN'), choice($.line_number, $.exit_statement)),

  restore_statement: ($) => seq(words('RESTORE'), optional($.line_number)),

  file_statement: ($) => choice(
    seq(words('OPEN'), $.channel, ':', clause($, $._file_name), repeat(seq(',', clause($, $._attribute)))),
    seq(oneOf('CLOSE', 'ERASE', 'ERASE REST'), $.channel),
    seq(words('DELETE'), $._file_controls),
    seq(words('SET'), choice(seq($.channel, ':', list(clause($, $._file_setting))), clause($, $._layout_setting), clause($, $._pointer_setting))),
    seq(words('ASK'), choice(seq($.channel, ':', list(clause($, $._file_question))), list(clause($, $._layout_setting)))),
  ),
  _file_name: ($) => choice(seq(words('NAME'), $._expression), words('PRINTER')),
  _attribute: ($) => choice(
    seq(words('ACCESS'), choice(keywordValue($, 'INPUT', 'OUTPUT', 'OUTIN'), $._expression)),
    seq(oneOf('ORGANIZATION', 'ORG'), choice(keywordValue($, 'SEQUENTIAL', 'STREAM', 'RELATIVE', 'KEYED', 'TEXT'), $._expression)),
    seq(words('CREATE'), choice(keywordValue($, 'OLD', 'NEW', 'NEWOLD'), $._expression)),
    seq(words('RECTYPE'), choice(keywordValue($, 'DISPLAY', 'INTERNAL', 'NATIVE', 'CSV'), $._expression)),
    seq(words('RECSIZE'), choice(keywordValue($, 'VARIABLE'), $._expression), optional(seq(words('LENGTH'), $._expression))),
    seq(words('COLLATE'), choice(keywordValue($, 'STANDARD', 'NATIVE'), $._expression)),
  ),
  _layout_setting: ($) => seq(oneOf('MARGIN', 'ZONEWIDTH'), $._expression),
  _pointer_setting: () => seq(words('POINTER'), oneOf('BEGIN', 'END', 'NEXT', 'SAME')),
  _file_setting: ($) => choice(
    $._pointer_setting,
    seq(oneOf('ENDOFLINE', 'CODING'), $._expression),
    $._key, $._recovery, $._layout_setting,
  ),
  _file_question: ($) => choice(
    seq(
      oneOf('ACCESS', 'COLLATE', 'DATUM', 'ERASABLE', 'FILETYPE', 'KEY', 'NAME', 'ORGANIZATION', 'POINTER', 'RECTYPE', 'SETTER',
        'MARGIN', 'RECORD', 'ZONEWIDTH', 'FILESIZE', 'CHARACTER PENDING'),
      $.reference,
    ),
    seq(words('RECSIZE'), $.reference, $.reference),
  ),
};
