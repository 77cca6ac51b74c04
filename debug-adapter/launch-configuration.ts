import path from 'node:path';
import {
  arithmeticNames,
  type ArithmeticName,
  type DialectName,
  dialectNames,
  isArithmeticName,
  isDialectName,
} from '../language/dialect';
import { debuggerMessages } from '../language/messages/debugger';
import type { Text } from '../language/messages/text';
import type { RunOptions } from '../runner/protocol';

export interface LaunchConfiguration {
  readonly program: string;
  readonly args?: readonly (string | number)[];
  readonly cwd?: string;
  readonly dialect?: DialectName;
  readonly arithmetic?: ArithmeticName;
  readonly seed?: number;
  readonly stopOnEntry?: boolean;
  readonly noDebug?: boolean;
}

const rules: readonly (readonly [name: keyof LaunchConfiguration, expected: string, isValid: (value: unknown) => boolean])[] = [
  ['program', '"path/to/program.bas"', (value) => typeof value === 'string' && value !== ''],
  ['args', '["...", "..."]', (value) => Array.isArray(value) && value.every((item) => ['string', 'number'].includes(typeof item))],
  ['cwd', '"path/to/folder"', (value) => typeof value === 'string'],
  ['dialect', dialectNames.join(' | '), isDialectName],
  ['arithmetic', arithmeticNames.join(' | '), isArithmeticName],
  ['seed', '0, 1, 2, ...', (value) => Number.isSafeInteger(value) && (value as number) >= 0],
];

export function faultIn(configuration: Partial<LaunchConfiguration>): Text | undefined {
  const broken = rules.find(
    ([name, , isValid]) => (name === 'program' || configuration[name] !== undefined) && !isValid(configuration[name]),
  );
  return broken && debuggerMessages.badLaunchSetting(broken[0], broken[1]);
}

/** An editor names text that is not in a file by a URI, such as `untitled:Untitled-1`. */
export function isUri(name: string): boolean {
  return /^[a-z][\w+.-]+:/i.test(name);
}

export function pathOf({ program, cwd = '.' }: LaunchConfiguration): string {
  return isUri(program) ? program : path.resolve(cwd, program);
}

export function runOptionsOf(configuration: LaunchConfiguration): Omit<RunOptions, 'interactive' | 'pictureUses'> {
  const { args, cwd, dialect, arithmetic, seed, noDebug } = configuration;
  return {
    path: pathOf(configuration),
    directory: cwd,
    args: args?.map(String),
    dialect,
    seed,
    debug: !noDebug,
    ...(arithmetic && { arithmetic }),
  };
}
