// The command lines of IBM's, Watcom's and Borland's resource compilers.

import { isKnownCodepage } from '../../../../runtime/common/base/codepage';

export interface ResourceCall {
  /** The script or .RES file, and then what is made of it or what it is bound to. */
  files: string[];
  defines: string[];
  includeFolders: string[];
  codepage?: number;
  binds: boolean;
}

export const isResourceCompiler = (tool: string): boolean => /^(rc|rc16|wrc|brcc?)$/.test(tool);

export function readResourceCall(tool: string, words: string[]): ResourceCall {
  const call: ResourceCall = { files: [], defines: [], includeFolders: [], binds: tool !== 'brcc' };
  const outputs: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const [, option, attached] = /^[-/](fo|fe|cp|cc|[idk]|r$|)=?(.*)/i.exec(words[at]) ?? [];
    const value = () => attached || (/^[-/]|\.rc$/i.test(words[at + 1] ?? '-') ? '' : words[++at]);
    const name = option?.toLowerCase();
    if (name === undefined) call.files.push(words[at]);
    else if (name === 'r') call.binds = false;
    else if (name === 'i') call.includeFolders.push(...value().split(';'));
    else if (name === 'd') call.defines.push(value());
    else if (name === 'fo' || name === 'fe') outputs.push(value());
    else if (name && /^\d/.test(attached || words[at + 1])) {
      const number = parseInt(value());
      if (name !== 'cc' && isKnownCodepage(number)) call.codepage = number;
    }
  }
  call.files.push(...outputs);
  call.defines = call.defines.filter((define) => /^[A-Za-z_]/.test(define));
  return call;
}
