import type { Analysis } from '../language/analyze';
import type { StandardModule } from '../language/catalogue/entry';
import { isBuiltIn } from '../language/checker/referents';
import { cliMessages } from '../language/messages/cli';
import { moduleNames } from '../language/messages/editor';
import type { Locale } from '../language/messages/text';
import { displayWidth } from '../language/source/display-width';

/** The modules of the standard that a program uses, and whether it needs Decimal BASIC's additions too. */
function modulesOf({ occurrences, diagnostics, scope }: Analysis): StandardModule[] {
  const used = new Set(occurrences.flatMap(({ referent }) => (isBuiltIn(referent) ? [referent.module] : []))).add('core');
  for (const module of scope.findings.modules) used.add(module);
  if (diagnostics.some(({ code }) => code === 'addition')) used.add('addition');
  return (Object.keys(moduleNames) as StandardModule[]).filter((module) => module !== 'minimal' && used.has(module));
}

/** A table with a row for each file that was checked. */
export class Summary {
  private readonly rows: (string | number)[][] = [];

  constructor(private readonly locale: Locale) {}

  add(file: string, analysis: Analysis): void {
    const count = (wanted: string): number => analysis.diagnostics.filter(({ severity }) => severity === wanted).length;
    const needs = modulesOf(analysis).map((module) => moduleNames[module][this.locale]).join(', ');
    this.rows.push([file.replace(/\p{Cc}/gu, '\ufffd'), count('error'), count('warning'), analysis.deviations, needs]);
  }

  text(): string {
    if (this.rows.length === 0) return '';
    const table = [cliMessages.summaryHeadings()[this.locale].split('|'), ...this.rows];
    const widths = table[0].map((_, column) => table.reduce((widest, row) => Math.max(widest, displayWidth(String(row[column]))), 0));
    const lines = table.map((row) => row.map((cell, column) => {
      const padding = ' '.repeat(widths[column] - displayWidth(String(cell)));
      return typeof cell === 'number' ? padding + cell : cell + padding;
    }).join('  ').trimEnd());
    const total = cliMessages.summaryTotal(this.rows.length, this.rows.filter(([, errors]) => errors !== 0).length);
    return `\n${lines.join('\n')}\n${total[this.locale]}\n`;
  }
}
