// Announces each case before it tries it, so that the test knows which one failed or never returned.
import { parentPort, workerData } from 'node:worker_threads';
import fc from 'fast-check';
import { compile } from '../../interpreter/compiler/compile';
import { applyEdits } from '../../language/editing/edits';
import { formatEdits } from '../../language/editing/format';
import { formatDiagnostic, quoteDiagnostics } from '../../runner/reports';
import { analyzeBasic } from '../run-basic';
import { fuzzCases } from './cases';

async function fuzz() {
  let compiled = 0;
  await fc.assert(fc.asyncProperty(fuzzCases, async (fuzzCase) => {
    parentPort!.postMessage({ trying: fuzzCase });
    const { text, dialect, arithmetic, debug } = fuzzCase;
    const analysis = await analyzeBasic(text, { dialect, arithmetic });
    for (const diagnostic of quoteDiagnostics(analysis.diagnostics, analysis.sources)) formatDiagnostic(diagnostic, 'ja');
    for (const { fix } of analysis.diagnostics) fix?.();
    await analyzeBasic(applyEdits(text, formatEdits(analysis)), { dialect, arithmetic });
    if (analysis.diagnostics.some(({ severity }) => severity === 'error')) return;
    new Function('link', compile(analysis.program, { debug }).code);
    compiled++;
  }), { ...workerData, endOnFailure: true, includeErrorInReport: true });
  parentPort!.postMessage({ compiled });
}

void fuzz();
