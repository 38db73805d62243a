import * as os2 from '../../common/abi/constants';
import { MPFROM2SHORT, MPFROMSH2CH } from '../../common/abi/macros';
import type { InputEvent, Modifiers } from '../../common/display/protocol';
import type { KeyStates } from '../../common/state/protocol';
import { CONTROL_CHARACTERS, SCAN_CODES, VIRTUAL_KEYS } from './key-tables';

type KeyEvent = Extract<InputEvent, { type: 'key' }>;

/** The parameters of a WM_CHAR. */
export interface Keystroke {
  mp1: number;
  mp2: number;
}

export function modifierFlags({ shift, ctrl, alt }: Modifiers): number {
  return (shift ? os2.KC_SHIFT : 0) | (ctrl ? os2.KC_CTRL : 0) | (alt ? os2.KC_ALT : 0);
}

function virtualKeyOf({ code, key, shift }: KeyEvent): number {
  if (code === 'NumpadEnter') return os2.VK_ENTER;
  if (key === 'Tab' && shift) return os2.VK_BACKTAB;
  return VIRTUAL_KEYS.get(key) ?? 0;
}

/** The character as a UTF-16 unit, or 0. Shift+Tab has none. */
function characterOf({ key, shift }: KeyEvent): number {
  if (key.length === 1) return key.charCodeAt(0);
  return key === 'Tab' && shift ? 0 : (CONTROL_CHARACTERS.get(key) ?? 0);
}

/** Turns the host's key events into WM_CHAR, and knows which keys and buttons are down. */
export class Keyboard {
  private readonly held = new Map<string, KeyEvent>();
  private readonly down = new Set<number>();
  private readonly toggled = new Set<number>();
  private readonly toggledScanCodes = new Set<number>();
  /** The key that went down last, until anything else happens. */
  private lone = '';

  get states(): KeyStates {
    return { down: [...this.down], toggled: [...this.toggled] };
  }

  /** As WinGetPhysKeyState gives it: 0x8000 if down, 1 if toggled. */
  physicalState(scanCode: number): number {
    const isDown = [...this.held.keys()].some((code) => SCAN_CODES.get(code) === scanCode);
    return (isDown ? 0x8000 : 0) | Number(this.toggledScanCodes.has(scanCode));
  }

  /** Mouse buttons are virtual keys too. */
  setDown(virtualKey: number, isDown: boolean): void {
    if (!virtualKey || isDown === this.down.has(virtualKey)) return;
    if (virtualKey <= os2.VK_BUTTON3) this.lone = '';
    if (!isDown) return void this.down.delete(virtualKey);
    this.down.add(virtualKey);
    if (!this.toggled.delete(virtualKey)) this.toggled.add(virtualKey);
  }

  /** Every event says which modifiers are held, which mends presses that the host kept. */
  setModifiers({ shift, ctrl, alt }: Modifiers): void {
    this.setDown(os2.VK_SHIFT, shift);
    this.setDown(os2.VK_CTRL, ctrl);
    this.setDown(os2.VK_ALT, alt);
  }

  /** Null for a key that PM does not know. */
  translate(event: KeyEvent): Keystroke | null {
    const { code, down } = event;
    const scanCode = SCAN_CODES.get(code) ?? 0;
    const virtualKey = virtualKeyOf(event);
    const character = characterOf(event);
    const earlier = this.held.get(code);

    let flags = modifierFlags(event);
    if (scanCode) flags |= os2.KC_SCANCODE;
    if (virtualKey) flags |= os2.KC_VIRTUALKEY;
    if (character && down && !event.ctrl && !event.alt) flags |= os2.KC_CHAR;
    if (earlier) flags |= os2.KC_PREVDOWN;
    if (!down) flags |= os2.KC_KEYUP | (this.lone === code ? os2.KC_LONEKEY : 0);

    if (down && !earlier && !this.toggledScanCodes.delete(scanCode)) {
      this.toggledScanCodes.add(scanCode);
    }
    if (this.toggledScanCodes.has(scanCode)) flags |= os2.KC_TOGGLE;
    if (!down || !earlier) this.lone = down ? code : '';
    if (down) this.held.set(code, event);
    else this.held.delete(code);
    if (earlier && !down) this.setDown(virtualKeyOf(earlier), false);
    this.setDown(virtualKey, down);
    this.setModifiers(event);

    if (!scanCode && !virtualKey && !character) return null;
    return { mp1: MPFROMSH2CH(flags, 1, scanCode), mp2: MPFROM2SHORT(character, virtualKey) };
  }

  compose(text: string): Keystroke[] {
    const mp1 = MPFROMSH2CH(os2.KC_CHAR | os2.KC_COMPOSITE, 1, 0);
    return text.split('').map((unit) => ({ mp1, mp2: unit.charCodeAt(0) }));
  }

  /** Key-up events for whatever is held. None counts as a lone key. */
  releaseAll(): KeyEvent[] {
    this.lone = '';
    const up = { down: false, shift: false, ctrl: false, alt: false };
    return [...this.held.values()].map((event) => ({ ...event, ...up }));
  }
}
