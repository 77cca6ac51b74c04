import * as vscode from 'vscode';
import { languageId } from './documents';

const namePattern = /(?<![\p{L}\p{N}_.])\p{L}[\p{L}\p{N}_.]*\$?/gu;
const heading = /^\s*\d*\s*(EXTERNAL\s+)?(FUNCTION|SUB|PICTURE|MODULE|PARACT)\s/i;
const closing = /^\s*\d*\s*END\s+(FUNCTION|SUB|PICTURE|MODULE|PARACT)\b/i;

/** Tells the debugger which words to show values for: beside the lines, and under the pointer. */
export function registerValuesInText(): vscode.Disposable[] {
  return [
    vscode.languages.registerInlineValuesProvider(languageId, {
      provideInlineValues: (document, _visible, { stoppedLocation }) => inlineValues(document, stoppedLocation.start.line),
    }),
    vscode.languages.registerEvaluatableExpressionProvider(languageId, { provideEvaluatableExpression: expressionAt }),
  ];
}

/** A line with its strings, remarks and data blanked out. */
function codeOf(document: vscode.TextDocument, line: number): string {
  return document.lineAt(line).text.replace(/"[^"]*"?|!.*|^\s*\d*\s*(REM|DATA|IMAGE)\b.*/gi, (text) => ' '.repeat(text.length));
}

/** From the stop up to the heading of its procedure, past any other procedures, whose names mean other things. */
function inlineValues(document: vscode.TextDocument, stop: number): vscode.InlineValue[] {
  const values: vscode.InlineValue[] = [];
  let depth = 0;
  for (let line = stop; line >= 0 && depth >= 0 && line > stop - 200; line--) {
    const code = codeOf(document, line);
    if (line < stop && closing.test(code)) depth++;
    const isOther = depth > 0 || (line < stop && /^\s*\d*\s*DEF\s/i.test(code));
    const names = new Map([...isOther ? [] : code.matchAll(namePattern)].map((match) => [match[0].toUpperCase(), match]));
    for (const { 0: name, index } of names.values()) {
      values.push(new vscode.InlineValueVariableLookup(new vscode.Range(line, index, line, index + name.length), name, false));
    }
    if (heading.test(code)) depth--;
  }
  return values;
}

/** A name, with its subscripts or arguments if it has any. */
function expressionAt(document: vscode.TextDocument, { line, character }: vscode.Position): vscode.EvaluatableExpression | undefined {
  const code = codeOf(document, line);
  const name = [...code.matchAll(namePattern)].find(({ 0: text, index }) => index <= character && character <= index + text.length);
  if (!name) return undefined;
  let end = name.index + name[0].length;
  if (code[end] === '(' && !/^\s*\d*\s*(DIM|DECLARE|MAT|LOCAL|PUBLIC|SHARE)\b/i.test(code)) {
    let depth = 0;
    do depth += Number(code[end] === '(') - Number(code[end] === ')');
    while (++end < code.length && depth > 0);
  }
  return new vscode.EvaluatableExpression(new vscode.Range(line, name.index, line, end));
}
