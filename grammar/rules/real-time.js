/* global choice, field, optional, seq */
const { clause, words, oneOf, list } = require('./combinators');

const timeout = ($) => optional(clause($, $._timeout));

module.exports = {
  _real_time_line: ($) => choice($.paract_line, $.seize_line, $.port_select_line, $.port_case_line, $.real_time_declaration),
  paract_line: ($) => seq(words('PARACT'), field('name', $.identifier), optional(seq(words('URGENCY'), $.number))),
  seize_line: ($) => seq(words('SEIZE'), list(seq(optional(words('SHARED')), $.reference)), timeout($)),
  port_select_line: () => words('SELECT ON PORT'),
  port_case_line: ($) => seq(words('CASE'), choice(seq(oneOf('SEND', 'RECEIVE', 'EVENT'), $.reference), clause($, $._timeout))),

  real_time_declaration: ($) => seq(words('DECLARE'), choice(
    seq(words('STRUCTURE'), field('name', $.identifier), ':', list($.structure_element)),
    seq(oneOf('SHARED', 'MESSAGE'), $.declarator, words('OF'), $.identifier),
    seq(words('PROCESS'), oneOf('INPUT', 'OUTPUT', 'OUTIN'), $.declarator, words('OF'), $.identifier, $.string),
    seq(words('PROCESS EVENT'), field('name', $.identifier), $.string),
  )),
  structure_element: ($) => seq(optional(seq($.number, words('OF'))), oneOf('NUMERIC', 'STRING'), optional($.arguments)),

  real_time_statement: ($) => choice(
    words('PARSTOP'),
    seq(oneOf('START', 'SIGNAL', 'CONNECT EVENT', 'DISCONNECT EVENT'), $.operands),
    seq(words('WAIT EVENT'), $.operands, timeout($)),
    seq(oneOf('PUT', 'SEND', 'OUT'), clause($, $._to_port), words('FROM'), $.operands, timeout($)),
    seq(oneOf('GET', 'RECEIVE', 'IN'), clause($, $._from_port), words('TO'), $.operands, timeout($)),
  ),
  _to_port: ($) => seq(words('TO'), $.reference),
  _from_port: ($) => seq(words('FROM'), $.reference),
  _timeout: ($) => seq(words('TIMEOUT'), $._expression),
};
