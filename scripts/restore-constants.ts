import ts from 'typescript';

/**
 * esbuild turns each top-level `const` of a bundle into a `var`, whose value V8 does not fold into optimised code. Turning
 * them back takes about a tenth off the time of DECIMAL arithmetic. A name that is assigned anywhere, in any scope, stays.
 */
export function restoreConstants(code: string): string {
  const source = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS);
  const changing = assignedNames(source);
  const lists = source.statements.filter(ts.isVariableStatement).map(({ declarationList }) => declarationList);
  const declared = new Set<string>();
  for (const { name } of lists.flatMap(({ declarations }) => [...declarations])) {
    if (ts.isIdentifier(name)) (declared.has(name.text) ? changing : declared).add(name.text);
  }
  let [result, copied] = ['', 0];
  for (const list of lists) {
    const start = list.getStart(source);
    const isConstant = list.declarations.every(({ name, initializer }) => initializer && ts.isIdentifier(name) && !changing.has(name.text));
    if (!isConstant || !code.startsWith('var', start)) continue;
    result += `${code.slice(copied, start)}const`;
    copied = start + 'var'.length;
  }
  return result + code.slice(copied);
}

function assignedNames(source: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const addTarget = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) node.forEachChild(addTarget);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment) addTarget(node.left);
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      if (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken) addTarget(node.operand);
    } else if ((ts.isForInStatement(node) || ts.isForOfStatement(node)) && !ts.isVariableDeclarationList(node.initializer)) {
      addTarget(node.initializer);
    }
    node.forEachChild(visit);
  };
  visit(source);
  return names;
}
