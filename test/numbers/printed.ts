import { outputOf } from '../run-basic';

/** What a program prints, given without its END line. */
export function printed(program: string, input?: string): Promise<string> {
  return outputOf(`${program}\nEND\n`, { input });
}

/** The text with single spaces between its words. */
export function words(text: string): string {
  return text.trim().split(/\s+/).join(' ');
}
