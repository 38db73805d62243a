// Unseen elements that stand for the active window's controls, so that a screen reader finds them.

import type { AccessibleNode, AccessibleTree } from '../runtime/common/display/accessible';

/** Changes only what differs, since a screen reader may speak at each change. */
function setAttributes(element: HTMLElement, wanted: Record<string, string>): void {
  for (const name of element.getAttributeNames())
    if (name.startsWith('aria-') && !(name in wanted)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(wanted))
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function update(
  element: HTMLElement,
  { role, name, text, states, box, children }: AccessibleNode,
): void {
  const aria = Object.entries({ ...states, ...(name && { label: name }) });
  setAttributes(element, {
    role,
    ...Object.fromEntries(aria.map(([key, value]) => [`aria-${key}`, String(value)])),
  });
  const [left, top, width, height] = box.map((pixels) => `${pixels}px`);
  Object.assign(element.style, { left, top, width, height });
  if (children.length || text === undefined) fill(element, children);
  else if (element.textContent !== text || element.childElementCount) element.textContent = text;
}

function fill(parent: HTMLElement, nodes: AccessibleNode[]): void {
  const wanted = new Set(nodes.map(({ id }) => id));
  for (const child of [...parent.childNodes])
    if (!(child instanceof HTMLElement && wanted.has(child.id))) child.remove();
  nodes.forEach((node, index) => {
    const element =
      document.getElementById(node.id) ??
      Object.assign(document.createElement('div'), { id: node.id });
    if (parent.children[index] !== element)
      parent.insertBefore(element, parent.children[index] ?? null);
    update(element, node);
  });
}

/** The editor keeps the real focus, for dead keys and input methods, and points to the control that has PM's. */
export function showMirror(
  mirror: HTMLElement,
  editor: HTMLElement,
  { roots, focus }: AccessibleTree,
): void {
  fill(mirror, roots);
  if (!focus) editor.removeAttribute('aria-activedescendant');
  else if (editor.getAttribute('aria-activedescendant') !== focus)
    editor.setAttribute('aria-activedescendant', focus);
}
