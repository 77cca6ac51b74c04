import type { Problem } from '../diagnostic';
import { foreignProblems, type PlatformBond } from '../messages/problems/foreign';
import type { Command, Item } from '../syntax/tree';

const functions = new Map<string, PlatformBond>([
  ['ANSI$', 'codePage'], ['IMPORTANSI$', 'codePage'], ['WIDE$', 'codePage'], ['IMPORTWIDE$', 'codePage'], ['CALLBACKADR', 'library'],
  ['WINHANDLE', 'library'],
]);
const statements = new Map<string, PlatformBond>([['ASSIGN', 'library'], ['OLE', 'ole'], ['GRAPHICS DEVICE PRINTER', 'printer']]);

/** What the grammar does not know, as it starts a line that does not parse. */
export const platformBoundPhrases: readonly (readonly [pattern: RegExp, bond: PlatformBond])[] = [
  [/^PLAYSOUND\b/i, 'sound'],
  [/(?<=^OPEN\b[^:]*:\s*)TEXTWINDOW\d*/i, 'textWindow'],
];

/** They are not in the catalogue, so a program may define functions with these names. */
export function platformBoundFunction(name: string): Problem | undefined {
  const bond = functions.get(name);
  return bond && foreignProblems.platformBound(name, bond);
}

export function platformBoundStatement({ name, clauses, items }: Command): Problem | undefined {
  const bond = statements.get(name);
  if (bond) return foreignProblems.platformBound(name, bond);
  if (name === 'GSAVE' && /\.[ew]mf$/i.test(constantText(items))) return foreignProblems.platformBound(`"${constantText(items)}"`, 'metafile');
  if (name !== 'OPEN') return undefined;
  const [target] = clauses;
  if (target.keyword === 'PRINTER') return foreignProblems.platformBound('OPEN … PRINTER', 'printer');
  const file = constantText(target.items);
  return /^COM\d+:/i.test(file) ? foreignProblems.platformBound(`"${file}"`, 'serial') : undefined;
}

function constantText([first]: readonly Item[]): string {
  return first?.kind === 'string' ? first.value : '';
}
