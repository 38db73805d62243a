// Describes the active window for a screen reader, from the kernel's tables alone.

import * as os2 from '../runtime/common/abi/constants';
import { publicClassName } from '../runtime/common/abi/names';
import type { HWND } from '../runtime/common/abi/types';
import { parseLabel } from '../runtime/common/base/mnemonics';
import type { AccessibleNode, AccessibleTree } from '../runtime/common/display/accessible';
import { heightOf, type Rect, rectAt, widthOf } from '../runtime/common/raster/rect';
import type { Item } from '../runtime/common/state/protocol';
import { Slot } from '../runtime/common/state/system-state';
import { DESKTOP } from '../runtime/common/state/window-table';
import type { Kernel } from '../runtime/kernel/kernel';

const MAX_NODES = 3000;

/** The role of each class, and of the items that it shows. Any other window is a group. */
const ROLES: Record<string, [own: string, items?: string] | undefined> = {
  WC_FRAME: ['dialog'],
  WC_BUTTON: ['button'],
  WC_GRAPHICBUTTON: ['button'],
  WC_STATIC: ['none'],
  WC_ENTRYFIELD: ['textbox'],
  WC_MLE: ['textbox'],
  WC_COMBOBOX: ['combobox'],
  WC_SPINBUTTON: ['spinbutton'],
  WC_SCROLLBAR: ['scrollbar'],
  WC_SLIDER: ['slider'],
  WC_CIRCULARSLIDER: ['slider'],
  WC_LISTBOX: ['listbox', 'option'],
  WC_CONTAINER: ['listbox', 'option'],
  WC_VALUESET: ['listbox', 'option'],
  WC_NOTEBOOK: ['tablist', 'tab'],
  WC_MENU: ['menu', 'menuitem'],
};

const BUTTON_ROLES: Record<number, string | undefined> = {
  [os2.BS_CHECKBOX]: 'checkbox',
  [os2.BS_AUTOCHECKBOX]: 'checkbox',
  [os2.BS_3STATE]: 'checkbox',
  [os2.BS_AUTO3STATE]: 'checkbox',
  [os2.BS_RADIOBUTTON]: 'radio',
  [os2.BS_AUTORADIOBUTTON]: 'radio',
};

/** Their window text is what they hold, and not what they are called. */
const FIELDS = ['textbox', 'combobox', 'spinbutton'];
const LABELLED = [...FIELDS, 'listbox', 'slider', 'scrollbar'];

/** Without tildes and an image's number. */
const spoken = (text: string) =>
  parseLabel(text.replace(/^#\d+\t?/, '').replace(/[\t\b]/g, ' ')).text.trim();

const boxIn = (rect: Rect, height: number): AccessibleNode['box'] => [
  rect.left,
  height - rect.top,
  widthOf(rect),
  heightOf(rect),
];

class TreeBuilder {
  focus = '';
  private budget = MAX_NODES;

  constructor(private readonly kernel: Kernel) {}

  private classOf(hwnd: HWND): string {
    return publicClassName(this.kernel.windows.descriptions.get(hwnd)?.className ?? '');
  }

  private rolesOf(hwnd: HWND): [own: string, items?: string] {
    const [style, name] = [this.kernel.table.style(hwnd), this.classOf(hwnd)];
    if (name === 'WC_BUTTON') return [BUTTON_ROLES[style & os2.BS_PRIMARYSTYLES] ?? 'button'];
    if (name === 'WC_MENU' && style & os2.MS_ACTIONBAR) return ['menubar', 'menuitem'];
    return ROLES[name] ?? ['group'];
  }

  private itemNode(hwnd: HWND, role: string, item: Item, index: number): AccessibleNode {
    const isInMenu = role === 'menuitem';
    return {
      // Another item that scrolls into this place must be announced as another.
      id: `w${hwnd}-${index}-${Buffer.from(item.text.slice(0, 24)).toString('hex')}`,
      role: isInMenu && item.isChecked ? 'menuitemcheckbox' : role,
      name: isInMenu || role === 'tab' ? spoken(item.text) : item.text,
      states: {
        ...(!isInMenu && { selected: Boolean(item.isSelected) }),
        ...(item.isChecked && { checked: true }),
        ...(item.isDisabled && { disabled: true }),
      },
      box: boxIn(rectAt(item.x, item.y, item.cx, item.cy), this.kernel.table.extent(hwnd).top),
      children: [],
    };
  }

  /** As in a dialog's tab order, a field's label is the text just before it. */
  private childrenOf(parent: HWND): AccessibleNode[] {
    const { table } = this.kernel;
    const nodes: AccessibleNode[] = [];
    for (const hwnd of table.children(parent)) {
      const isShown = table.hasStyle(hwnd, os2.WS_VISIBLE) && this.classOf(hwnd) !== 'WC_TITLEBAR';
      if (isShown && this.budget > 0)
        nodes.push(this.nodeOf(hwnd, nodes.at(-1)?.role === 'none' ? nodes.at(-1)?.text : ''));
    }
    return nodes.filter(({ role, text }) => role !== 'none' || text);
  }

  nodeOf(hwnd: HWND, label = ''): AccessibleNode {
    const { table, windows, shared } = this.kernel;
    const { text = '', items = [], value } = windows.descriptions.get(hwnd) ?? {};
    const [role, itemRole] = this.rolesOf(hwnd);
    const [id, isField, className] = [`w${hwnd}`, FIELDS.includes(role), this.classOf(hwnd)];
    const shown = itemRole
      ? items.filter((item) => spoken(item.text)).slice(0, Math.max(this.budget, 0))
      : [];
    const itemNodes = shown.map((item, index) => this.itemNode(hwnd, itemRole ?? '', item, index));
    this.budget -= 1 + shown.length;
    // The keys go to the menu bar, but they work the submenu that is open.
    const isOpenMenu =
      role === 'menu' && table.parent(hwnd) === DESKTOP && shown.some((item) => item.isCurrent);
    if (isOpenMenu || table.isWithin(shared.focus, hwnd))
      this.focus = itemNodes[shown.findIndex((item) => item.isCurrent)]?.id ?? id;

    // A control's own parts, such as its scroll bars, say nothing new. An open list does.
    const isWhole = LABELLED.includes(role) && className !== 'WC_COMBOBOX';
    const inner = isWhole || table.hasStyle(hwnd, os2.WS_MINIMIZED) ? [] : this.childrenOf(hwnd);
    const children = [
      ...itemNodes,
      ...inner.filter((node) => role !== 'combobox' || node.role === 'listbox'),
    ];
    if (role === 'combobox' && table.isWithin(shared.focus, hwnd) && !children.length)
      this.focus = id;
    const said = children.flatMap((node) => (node.role === 'none' ? (node.text ?? []) : []));
    const isMessage =
      role === 'dialog' && said.length && !children.some((node) => LABELLED.includes(node.role));
    return {
      id,
      role,
      name:
        role === 'none'
          ? ''
          : isField
            ? label
            : spoken(text) || (LABELLED.includes(role) ? label : ''),
      text: isField ? text : role === 'none' ? spoken(text) : undefined,
      states: {
        ...(table.hasStyle(hwnd, os2.WS_DISABLED) && { disabled: true }),
        ...((role === 'checkbox' || role === 'radio') && {
          checked: value === 2 ? 'mixed' : value === 1,
        }),
        ...((role === 'slider' || role === 'scrollbar') &&
          value !== undefined && { valuenow: value, valuetext: value }),
        ...(role === 'spinbutton' && { valuetext: text }),
        ...(className === 'WC_MLE' && { multiline: true }),
        ...(isMessage && { description: said.join(' ') }),
      },
      box: boxIn(table.rect(hwnd), table.extent(table.parent(hwnd)).top),
      children,
    };
  }
}

/**
 * The active frame, the menus and lists that are open above it, and the task bar. With `isOwnPage`,
 * places count from the frame's corner instead of the screen's.
 */
export function accessibleTree(kernel: Kernel, isOwnPage = false): AccessibleTree {
  const { table, shared } = kernel;
  const [active, focused] = [shared.active, shared.focus].map((hwnd) => table.topLevel(hwnd));
  const isPopUp = (hwnd: HWND) =>
    !table.hasClassStyle(hwnd, os2.CS_FRAME) &&
    table.owners(hwnd).some((owner) => [active, focused].includes(table.topLevel(owner)));
  const tops = new Set([
    active,
    focused,
    ...table.children(DESKTOP).filter(isPopUp).reverse(),
    shared.get(Slot.TaskBar),
  ]);
  const builder = new TreeBuilder(kernel);
  const roots = [...tops]
    .filter((hwnd) => hwnd && table.isVisible(hwnd))
    .map((hwnd) => builder.nodeOf(hwnd));
  const [left, top] = (isOwnPage && roots.at(0)?.box) || [0, 0];
  for (const { box } of roots) [box[0], box[1]] = [box[0] - left, box[1] - top];
  return { roots, focus: builder.focus };
}
