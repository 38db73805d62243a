import { compileScript } from '../../../runtime/common/formats/rc';
import { decodeDialog } from '../../../runtime/common/formats/res';

const asFile = (path, content) => ({ path, bytes: Buffer.from(content) });

/** Compiles `script` as main.rc, with `files` as all that there is beside it. */
export function compile(script, files = {}, codepage = undefined) {
  const read = (name) => (Object.hasOwn(files, name) ? asFile(name, files[name]) : undefined);
  return compileScript(asFile('main.rc', script), { read, codepage });
}

export const firstData = (...args) => compile(...args).resources[0].data;

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

export const windowOf = (statement) =>
  decodeDialog(firstData(`DLGTEMPLATE 1 {\n${statement}\n}`)).items[0];

/** A script with every kind of statement that needs no other file. */
export const SAMPLE = `#include <os2.h>
#define ID_MAIN 100
#define ROW(n) (10 + (n) * 12)
#if defined(ID_MAIN) && ID_MAIN > 1
MENU ID_MAIN PRELOAD
BEGIN
  PRESPARAMS PP_FONTNAMESIZE, "8.Helv"
  SUBMENU "~File", 1 { MENUITEM "E~xit\\tF3", 2, MIS_TEXT, MIA_CHECKED MENUITEM SEPARATOR }
END
#endif
DLGTEMPLATE 2 {
  DIALOG "Größe", 2, 0, 0, 99, 99, NOT WS_SAVEBITS, FCF_TITLEBAR {
    ICON 7, -1, 1, ROW(1), 0, 0 /* comment */
    CONTROL "", 3, 1, 2, 3, 4, "Own", WS_VISIBLE CTLDATA 8, 0L, "x" PRESPARAMS "own", 1
  }
}
ACCELTABLE 3 { "^x", 2  VK_F3, 2, VIRTUALKEY, SHIFT }
STRINGTABLE { 1, "one" 17 "\\x41" }
MESSAGETABLE { 1 "message" }
HELPTABLE 4 { HELPITEM 1, 5, 6 }
HELPSUBTABLE 5 SUBITEMSIZE 3 { HELPSUBITEM 1, 2, 3 }
ASSOCTABLE 6 { "Text", "*.txt", EAF_DEFAULTOWNER }
RCDATA 7 { 1, 'a', "b" }
`;
