import * as os2 from '../../abi/constants';
import type { MenuTemplate, MenuTemplateItem } from '../res/menu';
import { atExpression } from './expression';
import type { Parser } from './parser';
import { readPresParams } from './presparams';

const NO_ID = 0xffff;

const SEPARATOR: MenuTemplateItem = {
  style: os2.MIS_SEPARATOR,
  attributes: os2.MIA_DISABLED,
  id: NO_ID,
  text: '',
};

/** A style that is given, even as an empty field, replaces MIS_TEXT. */
function readItem(parser: Parser, impliedStyle: number): MenuTemplateItem {
  const text = parser.text();
  const id = parser.hasField() ? parser.word('the id') : NO_ID;
  const hasStyle = parser.at(',') || atExpression(parser);
  const style = impliedStyle | (hasStyle ? parser.style(0) : os2.MIS_TEXT);
  const item: MenuTemplateItem = { text, id, style, attributes: parser.style(0) };
  if (impliedStyle || (style & os2.MIS_SUBMENU && parser.atBlock)) item.submenu = readMenu(parser);
  return item;
}

/** The body of a MENU or SUBMENU. Presentation parameters may stand before or in its block. */
export function readMenu(parser: Parser): MenuTemplate {
  const menu: MenuTemplate = { codepage: parser.codepage, items: [], presParams: [] };
  const acceptParams = (): boolean => {
    if (!parser.accept('PRESPARAMS')) return false;
    for (const param of readPresParams(parser)) menu.presParams.push(param);
    return true;
  };
  while (acceptParams());
  parser.block(() => {
    if (parser.accept('MENUITEM')) {
      menu.items.push(parser.accept('SEPARATOR') ? SEPARATOR : readItem(parser, 0));
    } else if (parser.accept('SUBMENU')) {
      menu.items.push(readItem(parser, os2.MIS_SUBMENU));
    } else if (!acceptParams()) parser.expected('MENUITEM, SUBMENU or END');
  });
  return menu;
}
