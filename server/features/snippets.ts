import type { Structure } from '../../language/syntax/blocks';

export const blockSnippets: readonly { readonly label: string; readonly body: string }[] = [
  { label: 'FOR … NEXT', body: 'FOR ${1:i} = ${2:1} TO ${3:10}\n\t$0\nNEXT ${1:i}' },
  { label: 'DO … LOOP', body: 'DO WHILE ${1:condition}\n\t$0\nLOOP' },
  { label: 'IF … END IF', body: 'IF ${1:condition} THEN\n\t$0\nEND IF' },
  { label: 'IF … ELSE … END IF', body: 'IF ${1:condition} THEN\n\t$2\nELSE\n\t$0\nEND IF' },
  { label: 'SELECT … END SELECT', body: 'SELECT CASE ${1:value}\nCASE ${2:1}\n\t$0\nCASE ELSE\nEND SELECT' },
  { label: 'WHEN … END WHEN', body: 'WHEN EXCEPTION IN\n\t$1\nUSE\n\t$0\nEND WHEN' },
  { label: 'FUNCTION … END FUNCTION', body: 'FUNCTION ${1:name}(${2:x})\n\tLET ${1:name} = $0\nEND FUNCTION' },
  { label: 'SUB … END SUB', body: 'SUB ${1:name}(${2:x})\n\t$0\nEND SUB' },
  { label: 'PICTURE … END PICTURE', body: 'PICTURE ${1:name}\n\t$0\nEND PICTURE' },
  { label: 'PARACT … END PARACT', body: 'PARACT ${1:name}\n\t$0\nEND PARACT' },
  { label: 'SEIZE … END SEIZE', body: 'SEIZE ${1:name}\n\t$0\nEND SEIZE' },
  { label: 'EXTERNAL FUNCTION … END FUNCTION', body: 'EXTERNAL FUNCTION ${1:name}(${2:x})\nLET ${1:name} = $0\nEND FUNCTION' },
  { label: 'EXTERNAL SUB … END SUB', body: 'EXTERNAL SUB ${1:name}(${2:x})\n$0\nEND SUB' },
  { label: 'EXTERNAL PICTURE … END PICTURE', body: 'EXTERNAL PICTURE ${1:name}\n$0\nEND PICTURE' },
];

/** The lines that can divide or close a structure. */
export function closingLines(structure: Structure | undefined): string[] {
  const head = structure?.parts[0].head.statement;
  switch (structure?.type) {
    case undefined:
      return [];
    case 'FOR':
      return [head?.kind === 'for' ? `NEXT ${head.variable.text}` : 'NEXT'];
    case 'DO':
      return ['LOOP'];
    case 'IF':
      return ['END IF', 'ELSE', 'ELSEIF'];
    case 'SELECT':
      return ['END SELECT', ...(head?.kind === 'port-select' ? ['CASE SEND', 'CASE RECEIVE', 'CASE EVENT', 'CASE TIMEOUT'] : ['CASE', 'CASE ELSE'])];
    case 'WHEN':
      return ['END WHEN', 'USE'];
    default:
      return [`END ${structure?.type}`];
  }
}
