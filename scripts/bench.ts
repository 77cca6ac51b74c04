// npm run bench [-- WORKLOAD...]
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Report } from '../bench/report';
import { bundle } from './bundle';

void bundle().then(() => {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'fullbasic-bench-'));
  try {
    const report = new Report(process.argv.slice(2), scratch);
    report.print();
    process.exitCode = report.answersAgree ? 0 : 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
});
