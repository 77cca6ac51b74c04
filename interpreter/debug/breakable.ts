import type { CompiledProgram } from '../compiler/compiled-program';
import type { Breakable } from './commands';

export function breakableOf({ files, sites, routines }: CompiledProgram, canonical: (path: string) => string): Breakable {
  const inOrder = sites
    .map((site, index) => ({ ...site, index }))
    .sort((a, b) => a.line - b.line || a.column - b.column || a.index - b.index);
  return {
    files: files.map(({ path }, file) => {
      const firstSites = new Map<number, number>();
      for (const site of inOrder) {
        if (site.runs && site.file === file && !firstSites.has(site.line)) firstSites.set(site.line, site.index);
      }
      return { path: canonical(path), sites: firstSites };
    }),
    procedures: routines.filter(({ kind }) => kind !== 'main' && kind !== 'module').map(({ kind, name, module, entry }) => {
      const names = [name, `${kind} ${name}`, ...(module === undefined ? [] : [`${routines[module].name}.${name}`])];
      return { names: names.map((each) => each.toUpperCase()), site: entry };
    }),
  };
}

/** The first statement that runs on or after a line. */
export function statementFrom({ files }: Breakable, file: string, from: number): { line: number; site: number } | undefined {
  for (const [line, site] of files.find(({ path }) => path === file)?.sites ?? []) if (line >= from) return { line, site };
  return undefined;
}

export function entriesOf({ procedures }: Breakable, name: string): number[] {
  return procedures.filter(({ names }) => names.includes(name.trim().replace(/\s+/g, ' ').toUpperCase())).map(({ site }) => site);
}
