import {
  FCF_BORDER,
  FCF_SIZEBORDER,
  FS_BORDER,
  FS_DLGBORDER,
  FS_SIZEBORDER,
  WC_FRAME,
} from '../../abi/constants';
import { Writer } from '../../base/bytes';
import type { DialogItem, DialogTemplate } from '../res/dialog';
import { encodeMenu } from '../res/menu';
import { readMenu } from './menus';
import type { Parser } from './parser';
import { readPresParams } from './presparams';
import { ScriptError } from './source';
import { WINDOW_STATEMENTS, type WindowStatement } from './window-statements';

function readLabel(
  parser: Parser,
  statement: WindowStatement,
): Pick<DialogItem, 'text' | 'imageId'> {
  if (parser.atString()) return { text: parser.text() };
  if (statement.hasNoText) return { text: '' };
  const imageId = parser.word('the id of the image');
  return { text: `#${imageId}`, imageId };
}

function readClass(parser: Parser): number | string {
  parser.accept(',');
  return parser.atString() ? parser.string() : parser.number();
}

/** The FCF_ flags after the style become the control data. DIALOG and FRAME always have some. */
function readFrameFlags(parser: Parser, statement: WindowStatement, item: DialogItem): void {
  const given = parser.hasField() ? parser.style(0) : undefined;
  if (given === undefined && statement.windowClass === undefined) return;
  const flags = given ?? 0;
  item.controlData = new Writer().long(flags).finish();
  // Another border takes the place of the one that DIALOG implies.
  if (item.style & (FS_BORDER | FS_SIZEBORDER) || flags & (FCF_BORDER | FCF_SIZEBORDER)) {
    item.style = (item.style & ~(statement.style & FS_DLGBORDER)) >>> 0;
  }
}

/** CTLDATA and PRESPARAMS, which belong to the window before them. */
function readExtras(parser: Parser, item: DialogItem): void {
  for (parser.accept(','); parser.at('CTLDATA', 'PRESPARAMS'); parser.accept(',')) {
    if (parser.accept('CTLDATA')) {
      item.controlData = parser.accept('MENU') ? encodeMenu(readMenu(parser)) : parser.data(2);
    } else {
      parser.next();
      for (const param of readPresParams(parser)) item.presParams.push(param);
    }
  }
}

function readWindow(parser: Parser): DialogItem {
  const statement = WINDOW_STATEMENTS.get(parser.keyword) ?? parser.expected('a control or END');
  parser.next();
  const head = parser.fields(() => ({
    ...readLabel(parser, statement),
    id: parser.word('the id'),
    x: parser.coordinate('x'),
    y: parser.coordinate('y'),
    cx: parser.coordinate('the width'),
    cy: parser.coordinate('the height'),
  }));
  const item: DialogItem = {
    ...head,
    windowClass: statement.windowClass ?? readClass(parser),
    style: parser.style(statement.style),
    presParams: [],
    children: [],
  };
  if ((statement.windowClass ?? WC_FRAME) === WC_FRAME) readFrameFlags(parser, statement, item);
  readExtras(parser, item);
  if (parser.atBlock) item.children = parser.list(() => readWindow(parser));
  return item;
}

/** The body of a DLGTEMPLATE or WINDOWTEMPLATE. */
export function readDialog(parser: Parser): DialogTemplate {
  const opening = parser.peek();
  const items = parser.list(() => readWindow(parser));
  if (items.length === 0) throw new ScriptError(opening, 'the template has no window');
  return { codepage: parser.codepage, items };
}
