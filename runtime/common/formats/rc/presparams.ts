import { Writer } from '../../base/bytes';
import type { PresParam } from '../res/template';
import type { Parser } from './parser';
import { ScriptError } from './source';

/** PM's own parameters have names that say so, which is how a second one on a line is told. */
const startsParameter = (parser: Parser) => parser.keyword.startsWith('PP_');

/** What follows PRESPARAMS: an id and its values, and perhaps more of the same. */
export function readPresParams(parser: Parser): PresParam[] {
  const params: PresParam[] = [];
  do {
    const id = parser.atString() ? parser.string() : parser.number();
    if (id === 0) throw new ScriptError(parser.peek(-1), '0 is no presentation parameter');
    const writer = new Writer();
    parser.accept(',');
    do parser.datum(writer, 4);
    while ((parser.hasField() || parser.atString()) && !startsParameter(parser));
    params.push({ id, bytes: writer.finish() });
  } while (startsParameter(parser));
  return params;
}
