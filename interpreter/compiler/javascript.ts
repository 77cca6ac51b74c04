/** The one way by which the user's text enters generated code: as a literal. */
export function quote(value: unknown): string {
  return value === undefined ? 'undefined' : JSON.stringify(value).replace(/[<\u2028\u2029]/g, escapeCharacter);
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function numberCode(value: number): string {
  return value < 0 ? `(${value})` : String(value);
}

export function arrayCode(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}
