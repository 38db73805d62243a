import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT } from '../../../common/abi/macros';
import { clamp, holds, type Point } from '../../../common/raster/rect';
import { mapPoint } from '../../../common/state/geometry';
import { pointIn } from '../../core/convert';
import { shared, table } from '../../core/program';
import { type Key, keyIn } from '../../win/input/keys';
import { activate, changeFocus, isFrame } from '../../win/placement/focus';
import { send } from '../../win/sending/send';
import { isOfClass } from '../../win/windows/classes';
import { passClickOn } from '../../win/windows/default-procedure';
import { type Handler, type Handlers, passKeyOn } from '../core/control';
import { pointerIn, Repeater } from '../core/repeat';
import { isEnterKey, modifiersIn, nextMatch } from '../core/selection';
import { type ListBox, MAX_ITEMS } from './model';

const listPress: Handler<ListBox> = (list, mp1, mp2) => {
  const point = pointIn(mp1);
  const { bar } = list.vertical;
  if (list.isDropped && holds(table.rect(bar), point)) {
    const { x, y } = mapPoint(table, point, list.hwnd, bar);
    return send(bar, os2.WM_BUTTON1DOWN, MPFROM2SHORT(x, y), mp2);
  }
  if (list.isDropped && !holds(list.extent, point)) return send(list.owner, os2.CBM_SHOWLIST, 0);
  if (!isOfClass(list.owner, os2.WC_COMBOBOX)) changeFocus(list.hwnd);
  if (list.indexAt(point) >= list.order.length) return true;
  list.pick(list.indexAt(point), 'click', modifiersIn(mp2));
  list.isPressed = true;
  list.repeater.start(() => {
    const { y } = pointerIn(list);
    if (y < list.view.bottom || y >= list.view.top) sweep(list, pointerIn(list));
  });
  return true;
};

/** Programs take these clicks in their client. A frame or a combination box would take them for its own. */
const offerToOwner: Handler<ListBox> = (list, mp1, mp2, msg) => {
  const isForProgram =
    list.exists && !isFrame(list.owner) && !isOfClass(list.owner, os2.WC_COMBOBOX);
  if (isForProgram) passClickOn(list.hwnd, mp1, mp2, msg);
  return true;
};

function sweep(list: ListBox, point: Point): void {
  const index = clamp(
    list.indexAt(point),
    list.vertical.position - 1,
    list.vertical.position + list.vertical.visible,
  );
  if (index !== list.cursorIndex) list.pick(index, 'move', { shift: true });
}

/** Where a key leads. A letter leads to the next item that begins with it. */
function destinationIn(list: ListBox, key: Key): number | undefined {
  const at = list.cursorIndex;
  const page = Math.max(list.vertical.visible - 1, 1);
  const found = key.isText
    ? nextMatch(list.order, at, ({ text }) =>
        text.toLowerCase().startsWith(key.character.toLowerCase()),
      )
    : -1;
  return found >= 0
    ? found
    : {
        [os2.VK_UP]: at - 1,
        [os2.VK_DOWN]: at + 1,
        [os2.VK_PAGEUP]: at - page,
        [os2.VK_PAGEDOWN]: at + page,
        [os2.VK_HOME]: 0,
        [os2.VK_END]: MAX_ITEMS,
      }[key.virtualKey];
}

export function takeListKey(list: ListBox, key: Key): boolean {
  if (!key.isDown || key.alt) return false;
  list.measure();
  if (!list.selection.cursor && key.virtualKey === os2.VK_SPACE)
    list.selection.moveCursor(list.order[0]);
  if (list.selecting(() => list.selection.takeKey(key))) return true;
  const destination = destinationIn(list, key);
  const across = list.horizontal.bar
    ? { [os2.VK_LEFT]: os2.SB_LINELEFT, [os2.VK_RIGHT]: os2.SB_LINERIGHT }[key.virtualKey]
    : undefined;
  if (destination !== undefined) list.pick(destination, 'move', key.isText ? {} : key);
  else if (across) send(list.hwnd, os2.WM_HSCROLL, 0, MPFROM2SHORT(0, across));
  return destination !== undefined || across !== undefined || key.isText;
}

export const listInput: Handlers<ListBox> = {
  [os2.WM_BUTTON1DOWN]: listPress,
  [os2.WM_BUTTON1DBLCLK](list, mp1, mp2, msg) {
    if (list.isDropped) return listPress(list, mp1, mp2, msg);
    const item = list.order[list.indexAt(pointIn(mp1))];
    if (item) {
      list.selecting(() => list.selection.set(item, true));
      list.notify(os2.LN_ENTER);
    }
    return offerToOwner(list, mp1, mp2, msg);
  },
  [os2.WM_BUTTON2DOWN](list, mp1, mp2, msg) {
    activate(list.hwnd);
    return offerToOwner(list, mp1, mp2, msg);
  },
  [os2.WM_MOUSEMOVE](list, mp1) {
    list.showPointer();
    if (list.isPressed && list.hasCapture) sweep(list, pointIn(mp1));
  },
  [os2.WM_BUTTON1UP](list) {
    if (!list.isPressed) return true;
    list.isPressed = false;
    list.repeater.stop();
    if (list.isDropped) list.notify(os2.LN_ENTER);
    return true;
  },
  [os2.WM_TIMER]: Repeater.onTimer,
  [os2.WM_VSCROLL](list, _id, mp2) {
    list.scroll((axis) => axis.follow(mp2));
    if (list.isDropped && !shared.capture) list.setCapture(true);
  },
  [os2.WM_HSCROLL]: (list, _id, mp2) =>
    list.scroll((axis) => axis.follow(mp2, 16), list.horizontal),
  [os2.WM_CHAR](list, mp1, mp2, msg) {
    const key = keyIn(mp1, mp2);
    // Enter also goes on to the dialog's default button.
    if (key.isDown && isEnterKey(key) && list.selection.items.size) list.notify(os2.LN_ENTER);
    return list.exists && (takeListKey(list, key) || passKeyOn(list, mp1, mp2, msg));
  },
  [os2.WM_SETFOCUS](list, _other, hasFocus) {
    list.redraw();
    list.notify(hasFocus ? os2.LN_SETFOCUS : os2.LN_KILLFOCUS);
  },
};
