import type { Text } from '../../language/messages/text';

/** The machine around a program: its dialogs, its other programs and its environment. */
export interface System {
  /** Waits for the answer: `YES` or `NO`, a path, or "" for none. `undefined` where there are no dialogs. */
  dialog(dialog: Dialog): string | undefined;
  /** The user has named this file or folder, and so lets the program write there. */
  entrust(name: string): void;
  /** Starts another program, or says why it did not. */
  execute(command: ExternalCommand): Text | undefined;
  /** "" if it is not set. */
  environmentVariable(name: string): string;
  /** Where `UserLib` and `Library` are looked for. */
  startDirectory(): string;
}

export type Dialog =
  | { readonly kind: 'message' | 'confirm'; readonly text: string }
  /** `file` is one to open or to save; the program does not say which. */
  | { readonly kind: 'file' | 'open' | 'save' | 'folder'; readonly directory: string; readonly extensions: readonly string[] };

export interface ExternalCommand {
  readonly name: string;
  readonly args: readonly string[];
  readonly waits: boolean;
}
