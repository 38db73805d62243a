// A part is a piece of a control, by meaning: "a push button, pressed, in this rectangle". The
// renderer's theme decides its pixels. Text is not a part; controls draw it in their own fonts.

import type { ButtonPart } from './button';
import type { CommonPart } from './common';
import type { FieldPart } from './fields';
import type { FramePart } from './frame';

// prettier-ignore
export type Part =
  | ButtonPart
  | FieldPart
  | FramePart
  | CommonPart;
