import type { WindowClass } from '../core/window';
import { BUTTON_CLASS } from './button/procedure';
import { COMBO_CLASS } from './combo/procedure';
import { CONTAINER_CLASS } from './container/procedure';
import { DIAL_CLASS } from './dial/procedure';
import { ENTRY_CLASS } from './entry/procedure';
import { FRAME_CLASS } from './frame/procedure';
import { HELP_CLASS } from './help/help-manager';
import { LIST_CLASS } from './list/procedure';
import { MENU_CLASS } from './menu/procedure';
import { MLE_CLASS } from './mle/procedure';
import { NOTEBOOK_CLASS } from './notebook/procedure';
import { SCROLL_BAR_CLASS } from './scroll-bar/procedure';
import { GRAPHIC_BUTTON_CLASS } from './secondary/graphic-button';
import { SLIDER_CLASS } from './slider/procedure';
import { SPIN_CLASS } from './spin/procedure';
import { STATIC_CLASS } from './static/procedure';
import { TITLE_BAR_CLASS } from './title-bar/procedure';
import { VALUE_SET_CLASS } from './value-set/procedure';

/** The classes that every program has. */

export const SYSTEM_CLASSES: WindowClass[] = [
  BUTTON_CLASS,
  COMBO_CLASS,
  CONTAINER_CLASS,
  DIAL_CLASS,
  ENTRY_CLASS,
  FRAME_CLASS,
  GRAPHIC_BUTTON_CLASS,
  HELP_CLASS,
  LIST_CLASS,
  MENU_CLASS,
  MLE_CLASS,
  NOTEBOOK_CLASS,
  SCROLL_BAR_CLASS,
  SLIDER_CLASS,
  SPIN_CLASS,
  STATIC_CLASS,
  TITLE_BAR_CLASS,
  VALUE_SET_CLASS,
];
