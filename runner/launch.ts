import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { systemMessages } from '../language/messages/system';
import type { Text } from '../language/messages/text';

export interface Launch {
  /** An absolute path, or a name to look for on PATH. */
  readonly file: string;
  readonly args: readonly string[];
  readonly directory: string;
  readonly waits: boolean;
}

/** How long the output of a finished process is waited for. What it has left running may hold its pipes for ever. */
const drainMilliseconds = 500;

function isDocument(file: string): boolean {
  if (!path.isAbsolute(file)) return /^https?:\/\//i.test(file);
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status?.isFile()) return status !== undefined;
  if (process.platform === 'win32') return !/\.(exe|com)$/i.test(file);
  try {
    accessSync(file, constants.X_OK);
    return false;
  } catch {
    return true;
  }
}

/**
 * Starts a process for EXECUTE, with no shell in between, or says why it cannot. A document opens in its application.
 * One that is waited for prints through `print`, and ends with the run; any other is on its own.
 */
export async function launch(
  { file, args, directory, waits }: Launch,
  print: (text: string) => void | Promise<void>,
  signal: AbortSignal,
): Promise<Text | undefined> {
  // Most runs never need it, and loading it would slow their start.
  const { spawn } = await import('node:child_process');
  const opener = process.platform === 'win32' ? 'explorer.exe' : process.platform === 'darwin' ? 'open' : 'xdg-open';
  let command = file;
  try {
    const opens = isDocument(file);
    if (opens) command = opener;
    const output = waits ? 'pipe' : 'ignore';
    const child = spawn(command, opens ? [file] : args, {
      cwd: directory, stdio: ['ignore', output, output], detached: !waits, signal: waits ? signal : undefined, killSignal: 'SIGKILL',
    });
    const streams = [child.stdout, child.stderr].filter((stream) => stream !== null);
    const copied = Promise.allSettled(streams.map(async (stream) => {
      for await (const text of stream.setEncoding('utf8')) await print((text as string).replaceAll('\r\n', '\n'));
    }));
    try {
      await new Promise((resolve, reject) => child.on('error', reject).on(waits ? 'exit' : 'spawn', resolve));
      const isDrained = (): boolean => streams.every(({ readableLength }) => readableLength === 0);
      let timer: NodeJS.Timeout | undefined;
      await Promise.race([copied, new Promise<void>((resolve) => (timer = setInterval(() => isDrained() && resolve(), drainMilliseconds)))]);
      clearInterval(timer);
    } finally {
      for (const stream of streams) stream.destroy();
      child.unref();
    }
    return undefined;
  } catch (error) {
    return systemMessages.cannotStart((error as NodeJS.ErrnoException).code ?? '', command);
  }
}
