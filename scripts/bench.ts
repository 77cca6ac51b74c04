// npm run bench [-- WORKLOAD...]
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { printDebugging } from '../bench/debugging';
import { printEditing } from '../bench/editing';
import { printGraphics } from '../bench/graphics';
import { printKeyedFiles } from '../bench/keyed-files';
import { Report } from '../bench/report';
import { bundle } from './bundle';

const chosen = process.argv.slice(2);
const otherParts = { editing: printEditing, debugging: printDebugging, graphics: printGraphics, keyed: printKeyedFiles };

void bundle().then(async () => {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'fullbasic-bench-'));
  try {
    const report = new Report(chosen, scratch);
    await report.print();
    process.exitCode = report.answersAgree ? 0 : 1;
    for (const [name, print] of Object.entries(otherParts)) if (chosen.length === 0 || chosen.includes(name)) await print(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
});
