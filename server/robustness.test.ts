import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ResponseError } from 'vscode-languageserver';
import { loadParser } from '../disk/parser';
import { compile } from '../interpreter/compiler/compile';
import { analyze } from '../language/analyze';
import { dialectNames } from '../language/dialect';
import { openMarked } from '../test/marked-up';
import { analyzeBasic } from '../test/run-basic';
import { fixtures, mutate, mutatedPrograms, mutations, runs } from '../test/sample-programs';
import { diagnostics } from './features/diagnostics';
import { commandIds } from './protocol';
import { registerFeatures } from './registry';

/** Collects the handlers that the server registers, so that each new feature is covered by itself. */
function handlersOf(workspace) {
  const handlers = new Map<string, (params) => unknown>();
  const recorder = (name: string) => new Proxy(() => undefined, {
    get: (_, key) => recorder(`${name}.${String(key)}`),
    apply: (_, __, [handler]) => void (typeof handler === 'function' && handlers.set(name, handler)),
  });
  registerFeatures(recorder('connection') as never, workspace, () => true);
  return handlers;
}

describe('half-typed programs', function () {
  this.timeout(0);

  it('get the same diagnostics after edits as when they are freshly opened', async () => {
    const summary = ({ diagnostics: found }) => found.map(({ code, span, message }) => [code, span, message.en]);
    await fc.assert(fc.asyncProperty(fc.constantFrom(...fixtures), fc.array(mutations, { maxLength: 6 }), async ({ code }, edits) => {
      let text = code;
      for (const edit of edits) await analyzeBasic(text = mutate(text, edit));
      assert.deepEqual(summary(await analyzeBasic(text)), summary(analyze(await loadParser(), { path: 'test.bas', text })));
    }), { seed: 5, numRuns: runs(60) });
  });

  it('make no request throw, at any position', async () => {
    await fc.assert(fc.asyncProperty(mutatedPrograms, fc.nat(), fc.constantFrom(...Object.values(commandIds)), async (text, at, command) => {
      const offset = at % (text.length + 1);
      const { workspace, document, position, whole } = await openMarked(`${text.slice(0, offset)}‸${text.slice(offset)}`);
      const params = {
        textDocument: { uri: document.uri }, position, positions: [position], range: whole, context: {}, newName: 'n1', query: 'a',
        color: { red: 1, green: 0, blue: 0, alpha: 1 }, options: { tabSize: 3 }, command,
        arguments: [document.uri, 'missing-let'], item: { data: { uri: document.uri, index: at % 3 } },
      };
      diagnostics(document);
      for (const handler of handlersOf(workspace).values()) {
        try {
          await handler(params);
        } catch (error) {
          if (!(error instanceof ResponseError)) throw error;
        }
      }
    }), { seed: 6, numRuns: runs(300) });
  });

  it('compile to valid JavaScript whenever they have no error', async () => {
    await fc.assert(fc.asyncProperty(mutatedPrograms, fc.constantFrom(...dialectNames, 'decimal', 'decimal'), fc.boolean(), async (text, dialect, debug) => {
      const { program, diagnostics: found } = await analyzeBasic(text, { dialect });
      if (found.every(({ severity }) => severity !== 'error')) assert.ok(new Function('link', compile(program, { debug }).code));
    }), { seed: 8, numRuns: runs(1500) });
  });
});
