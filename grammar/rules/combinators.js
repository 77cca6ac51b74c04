/* global alias, choice, repeat, seq */
const anyCase = (word) => [...word].map((c) => (/[A-Z]/.test(c) ? `[${c}${c.toLowerCase()}]` : c)).join('');

/** One or more keywords in any case. They have no lexical precedence, so elsewhere the same word is a name. */
function words(phrase) {
  const tokens = phrase.split(' ').map((word) => alias(new RegExp(anyCase(word)), word));
  return tokens.length === 1 ? tokens[0] : seq(...tokens);
}

const oneOf = (...phrases) => choice(...phrases.map(words));
const separated = (item, separator) => seq(item, repeat(seq(separator, item)));
const list = (item) => separated(item, ',');

const clause = ($, rule) => alias(rule, $.clause);

/** For use inside a token. A page that is pasted from the web brings the wide and the non-breaking space. */
const space = '[ \\t\\u00A0\\u3000]';

module.exports = { anyCase, clause, space, words, oneOf, separated, list };
