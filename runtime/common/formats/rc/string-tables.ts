import { encodeText } from '../../base/codepage';
import type { Resource } from '../res/resource';
import { encodeStringBundle, locateString, MAX_STRING_BYTES } from '../res/strings';
import { type Charset, isAscii, storageCodepage } from './charset';
import type { Parser } from './parser';
import { describePlace, type Place, ScriptError } from './source';

interface Entry {
  id: number;
  text: string;
  charset: Charset;
  place: Place;
}

interface Bundle {
  type: number;
  id: number;
  flags: number;
  entries: Entry[];
}

function encodeBundle({ entries, ...header }: Bundle): Resource {
  const { charset } = entries.find(({ text }) => !isAscii(text)) ?? entries[0];
  const codepage = storageCodepage(entries.map(({ text }) => text).join(''), charset);
  const strings: string[] = [];
  for (const { id, text, place } of entries) {
    const { length } = encodeText(text, codepage);
    if (length > MAX_STRING_BYTES) {
      throw new ScriptError(
        place,
        `string ${id} has ${length} bytes; the limit is ${MAX_STRING_BYTES}`,
      );
    }
    strings[locateString(id).index] = text;
  }
  return { ...header, data: encodeStringBundle({ codepage, strings }) };
}

/** All STRINGTABLE statements of a script make one table, and all MESSAGETABLE statements another. */
export class StringTables {
  private readonly bundles = new Map<string, Bundle>();

  read(parser: Parser, type: number, flags: number): void {
    parser.block(() => {
      const place = parser.peek();
      const id = parser.word('the id');
      const { bundleId } = locateString(id);
      const key = `${type} ${bundleId}`;
      const bundle: Bundle = this.bundles.get(key) ?? { type, id: bundleId, flags, entries: [] };
      this.bundles.set(key, bundle);
      const earlier = bundle.entries.find((entry) => entry.id === id);
      if (earlier) {
        throw new ScriptError(
          place,
          `string ${id} is already defined at ${describePlace(earlier.place)}`,
        );
      }
      bundle.entries.push({ id, text: parser.text(), charset: parser.charset, place });
    });
  }

  resources(): Resource[] {
    return [...this.bundles.values()].map(encodeBundle);
  }
}
