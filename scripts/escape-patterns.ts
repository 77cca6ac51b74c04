import ts from 'typescript';

/**
 * esbuild escapes what is not ASCII everywhere except in regular expressions. One such character makes Node decode the whole
 * bundle, and hold it at two bytes a character, which a start can feel.
 */
export function escapePatterns(code: string): string {
  const source = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS);
  let [result, copied] = ['', 0];
  const visit = (node: ts.Node): void => {
    if (!ts.isRegularExpressionLiteral(node)) return void node.forEachChild(visit);
    result += code.slice(copied, node.getStart(source)) + node.text.replace(/\\?([\u0080-\uffff])|\\./g, escapeUnit);
    copied = node.end;
  };
  visit(source);
  return result + code.slice(copied);
}

function escapeUnit(match: string, unit: string | undefined): string {
  return unit === undefined ? match : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
