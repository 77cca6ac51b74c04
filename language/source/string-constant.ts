/** A text as a program would write it. */
export function stringConstant(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
