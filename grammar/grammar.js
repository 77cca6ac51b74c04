/* global choice, grammar, optional, repeat, seq */
const { space } = require('./rules/combinators');

// Full BASIC with its optional modules, Decimal BASIC's additions, and a few habits from other BASICs that deserve
// a message of their own. Which of them a program may use is for the checker to say.
module.exports = grammar({
  name: 'fullbasic',

  word: ($) => $.identifier,
  extras: ($) => [/[ \t\u00A0\u3000\uFEFF]/, $.comment, $.continuation],

  // In the order of TokenType in src/scanner.c.
  externals: ($) => [
    $._end_of_line, $._end_of_file, $.remark, $.unquoted_datum, $.image_text,
    $._assigned_name, $._using_keyword, $._controls_follow, $.rest_of_line,
  ],

  conflicts: ($) => [[$._graphic_control]],

  rules: {
    program: ($) => repeat(choice($.line, $._end_of_line)),
    line: ($) => seq(choice($.line_number, seq(optional($.line_number), $._content)), choice($._end_of_line, $._end_of_file)),
    _content: ($) => choice($._statement, $._block_line, $._declaration, $._real_time_line),
    _statement: ($) => choice(
      $.remark, $._control_statement, $._transfer_statement, $._graphics_statement, $.system_statement, $.real_time_statement,
    ),

    comment: () => /[!'][^\r\n]*/,
    continuation: () => new RegExp(`&${space}*(![^\\r\\n]*)?\\r?\\n${space}*&`),

    ...require('./rules/declarations'),
    ...require('./rules/control'),
    ...require('./rules/transfers'),
    ...require('./rules/graphics'),
    ...require('./rules/system'),
    ...require('./rules/real-time'),
    ...require('./rules/expressions'),
  },
});
