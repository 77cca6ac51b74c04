import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { type IGrammar, INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { textMateGrammar } from './textmate-grammar';

describe('highlighting', () => {
  let grammar: IGrammar;

  before(async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')).buffer);
    const loadGrammar = async () => parseRawGrammar(JSON.stringify(textMateGrammar), 'grammar.json');
    grammar = (await new Registry({ onigLib: Promise.resolve({ createOnigScanner, createOnigString }), loadGrammar }).loadGrammar(
      'source.fullbasic',
    ))!;
  });

  /** The line is written with `{scope|text}` around each part whose scope matters. */
  function check(marked: string): void {
    it(marked, () => {
      const unmark = (text: string) => text.replace(/\{[\w.-]+\|(.*?)\}/g, '$1');
      const { tokens, ruleStack } = grammar.tokenizeLine(unmark(marked), INITIAL);
      for (const { index, 1: scope, 2: text } of marked.matchAll(/\{([\w.-]+)\|(.*?)\}/g)) {
        const start = unmark(marked.slice(0, index)).length;
        const token = tokens.find(({ startIndex, endIndex }) => startIndex <= start && start + text.length <= endIndex);
        assert.ok(token?.scopes.at(-1)?.startsWith(scope), `${text} is ${token?.scopes.at(-1)}`);
      }
      assert.equal(ruleStack.depth, 1, 'nothing runs on into the next line');
    });
  }

  check(
    '{constant.numeric.line-number|10} {keyword.control|for} i = {constant.numeric|1E-3} {keyword.control|TO} 9 {keyword.control|STEP} .5',
  );
  check(
    '{keyword.control|IF} a {keyword.operator.word|AND} b {keyword.control|THEN} {keyword.other|PRINT} 1 {keyword.control|ELSE} {keyword.control|STOP}',
  );
  check('   {keyword.other|SET LINE COLOR} {support.function|INT}({support.constant|RND}) {comment|! 色 "x"}');
  check('{storage.type|LET} {variable|to} = {variable|step}');
  check('{variable|next} = {variable|sin} + {variable|面積2} + {variable|PIE}');
  check('20 {comment|REM PRINT "a"}');
  check('{variable|remainder1} = 1');
  check('PRINT "a{constant.character.escape|""}{string|! b}" & {support.function|CHR$}(1) & "open');
  check('DATA {string.unquoted|FOR a}, 2 {comment|! c}');
  check('30 {keyword.other|IMAGE} :{string.unquoted| ##! }');
  check('{storage.type|EXTERNAL PICTURE} {entity.name.function|木}(n)');
  check('{keyword.control|DRAW} {support.function|grid} {keyword.control|WITH} {support.function|SHIFT}(1, 2)');
  check('{storage.type|OPTION} {storage.modifier|ANGLE} {storage.modifier|DEGREES}');
  check('{keyword.control|END SUB}');
  check('& {support.function|SIN}(x)');
});
