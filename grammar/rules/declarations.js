/* global choice, field, optional, seq */
const { words, oneOf, list } = require('./combinators');

const procedureKind = () => oneOf('FUNCTION', 'SUB', 'PICTURE');
const heading = ($) => seq(field('name', $.identifier), optional($.size), optional($.parameters));

module.exports = {
  _declaration: ($) => choice(
    $.program_line, $.module_line, $.procedure_line, $.def_statement, $.option_statement, $.declare_statement,
    $.data_statement, $.image_line, $.template_statement,
  ),

  program_line: ($) => seq(words('PROGRAM'), field('name', $.identifier), optional($.parameters)),
  module_line: ($) => seq(words('MODULE'), field('name', $.identifier)),
  procedure_line: ($) => choice(
    seq(optional(words('EXTERNAL')), procedureKind(), heading($), optional(seq(',', words('CALLBACK'), optional($.number)))),
    seq(words('DEF'), heading($)),
  ),
  def_statement: ($) => seq(words('DEF'), heading($), '=', field('value', $._expression)),
  parameters: ($) => seq('(', optional(list(choice($.declarator, $.channel))), ')'),

  option_statement: ($) => seq(optional(words('MODULE')), words('OPTION'), list($.option)),
  option: ($) => choice(
    seq(words('ARITHMETIC'), choice(
      oneOf('DECIMAL', 'DECIMAL_HIGH', 'NATIVE', 'COMPLEX', 'RATIONAL'),
      seq(words('FIXED'), $.size),
    )),
    seq(words('ANGLE'), oneOf('RADIANS', 'DEGREES')),
    seq(words('COLLATE'), oneOf('STANDARD', 'NATIVE')),
    seq(words('CHARACTER'), oneOf('BYTE', 'MULTIBYTE', 'KANJI', 'UTF8')),
    seq(words('BASE'), $.number),
    words('NOLET'),
  ),

  declare_statement: ($) => choice(
    seq(oneOf('DIM', 'LOCAL', 'DECLARE DEF'), $._declarators),
    seq(
      oneOf('DECLARE', 'DECLARE EXTERNAL', 'PUBLIC', 'SHARE'),
      choice(seq(oneOf('NUMERIC', 'STRING'), optional($.size)), procedureKind()),
      $._declarators,
    ),
    seq(words('SHARE CHANNEL'), list($.channel)),
  ),
  _declarators: ($) => list($.declarator),
  declarator: ($) => seq(field('name', $.identifier), optional($.arguments), optional($.size)),
  size: ($) => seq('*', choice($.number, words('E'))),

  data_statement: ($) => seq(words('DATA'), list(choice($.string, $.unquoted_datum))),
  image_line: ($) => seq(words('IMAGE'), ':', optional($.image_text)),

  template_statement: ($) => seq(words('TEMPLATE'), ':', list($.template_element)),
  template_element: ($) => seq(
    optional(words('SKIP')),
    optional(seq(choice($.number, $.any_size), words('OF'))),
    choice(seq(oneOf('NUMERIC', 'STRING'), $.size), seq('(', list($.template_element), ')')),
  ),
};
