// Prototypes.

import { SIGNATURES } from '../../runtime/common/abi/signatures';
import { parsePrototype } from '../../runtime/common/abi/signatures/parse';
import type { Parameter } from '../../runtime/common/abi/signatures/signature';
import { type Header, keyed, namesIn, type Part } from './header';

const TEXTS = ['PSZ', 'PNAME', 'PCH', 'PCHAR', 'PBUFFER'];

/** os2def.h has the two types of text. */
function typeOf({ type, pointee }: Parameter): string {
  if (!TEXTS.includes(type)) return type;
  return pointee?.access === 'in' ? '__pmdesk_text' : '__pmdesk_buffer';
}

/** The parameters' names are comments, so that no macro of a program's can get in their way. */
export function prototypesOf(part: Part, header: Header): string[] {
  const retyped = new Map(keyed(header.retyped));
  return namesIn(part.functions).map((name) => {
    if (!(name in SIGNATURES)) throw new Error(`The ABI has no function ${name}.`);
    const [, result, list] = SIGNATURES[name];
    const parameters = parsePrototype(list).parameters.map((parameter) => {
      if (parameter.name === '...') return '...';
      const type = retyped.get(`${name}.${parameter.name}`) ?? typeOf(parameter);
      return `${type} /* ${parameter.name} */`;
    });
    return `${retyped.get(name) ?? result} ${name}(${parameters.join(', ') || 'void'});`;
  });
}
