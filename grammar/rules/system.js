/* global alias, choice, optional, seq */
const { clause, words, oneOf } = require('./combinators');

// Decimal BASIC's statements for the machine around the program.
module.exports = {
  system_statement: ($) => choice(
    seq(
      oneOf('FILE DELETE', 'KILL', 'UNSAVE', 'FILE RENAME', 'FILE LIST', 'FILE GETNAME', 'FILE GETOPENNAME', 'FILE GETSAVENAME',
        'DIRECTORY GETNAME', 'SET DIRECTORY', 'ASK DIRECTORY', 'MAKE DIRECTORY', 'REMOVE DIRECTORY', 'ASK STARTDIR', 'SET ECHO',
        'ASK ECHO', 'ASK CHARACTER PENDING', 'WAIT DELAY', 'WAIT TIME', 'ASSIGN', 'GET KEY'),
      $.operands,
    ),
    seq(oneOf('PAUSE', 'BEEP'), optional($.operands)),
    seq(oneOf('FILE SPLITNAME', 'ASK ENVIRONMENTVARIABLE'), clause($, $._qualifier), $.operands),
    seq(
      words('EXECUTE'), optional(clause($, $._nowait)), alias($._single_operand, $.operands),
      optional(seq(clause($, $._with_arguments), optional(seq(',', clause($, $._noquotes))))),
    ),
    words('GRAPHICS DEVICE PRINTER'),
    seq(words('OLE'), alias(/[^\s!][^\r\n!]*/, $.foreign_text)),
  ),
  _single_operand: ($) => $._expression,
  _with_arguments: ($) => seq(words('WITH'), $._qualifier),
  _noquotes: () => words('NOQUOTES'),
};
