// What a screen reader is told of the windows. Roles and states are ARIA's.

export interface AccessibleNode {
  /** The same for as long as the window or item stays. */
  id: string;
  role: string;
  name: string;
  /** What a field holds, or a label says. */
  text?: string;
  /** By their names after `aria-`. */
  states: Record<string, string | number | boolean>;
  /** Left, top, width and height, from the top left corner of the node around it, or of the page. */
  box: [number, number, number, number];
  children: AccessibleNode[];
}

export interface AccessibleTree {
  roots: AccessibleNode[];
  /** The id of the node that has the keyboard, or empty. */
  focus: string;
}
