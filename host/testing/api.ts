// The types of `pmdesk/testing`. Their names are a public contract.

import type { Dump } from '../../runtime/kernel/dump';

export type { Dump, DumpedProgram, DumpedWindow } from '../../runtime/kernel/dump';

/** A path from the working folder, or a `file:` URL such as `new URL('demo.ts', import.meta.url)`. */
export type FilePath = string | { readonly href: string };

/** In pixels. As in PM, `y` counts upwards. */
export interface Position {
  x: number;
  y: number;
}

/**
 * Something that is shown: a window or an item with exactly this text, less its tilde; the topmost
 * window with this id; or a point from the bottom left of the screen, or of a window's client.
 */
export type Target = string | number | Position;

export interface DesktopOptions {
  /** Where the profile and drive C: live. By default a new folder, which `close` removes. */
  home?: FilePath;
  /** How long each step waits for what it names, in ms. By default 5,000. */
  timeout?: number;
  /** Adds API calls and messages, by name, to `stderr`. */
  trace?: boolean;
}

export interface WindowState {
  text: string;
  /** The texts of those items of a list, menu, container or notebook that are in view. */
  items: string[];
  /** A button's check state, or the position of a slider. */
  value: number | undefined;
  /** Neither it nor an ancestor is disabled. */
  isEnabled: boolean;
  hasFocus: boolean;
}

export interface Screenshot {
  width: number;
  height: number;
  /** The contents of a PNG file. */
  png: Uint8Array;
  /** The colour as `0xRRGGBB`, counting from the bottom left. */
  pixel(x: number, y: number): number;
}

/**
 * What a user can do and see, on the whole screen or in one window. Each step waits for its target,
 * and resolves when the programs have dealt with it. It rejects when the time is up, or when a
 * program has crashed since the step before.
 */
export interface TestScope {
  click(target: Target): Promise<void>;
  doubleClick(target: Target): Promise<void>;
  rightClick(target: Target): Promise<void>;
  /** Moves the pointer onto the target. */
  hover(target: Target): Promise<void>;
  /** Drags with the left button, from the target by that distance. */
  drag(target: Target, by: Position): Promise<void>;
  /** Clicks menu items one after the other: `chooseMenu('File', 'Open...')`. */
  chooseMenu(...items: string[]): Promise<void>;
  /** Waits until some shown window or item has this text within its own. Drawn text is only pixels. */
  waitForText(text: string): Promise<void>;
  /** Waits until none has. */
  waitForNoText(text: string): Promise<void>;
  /** The target's text as the program set it, with its tilde. */
  readText(target: Target): Promise<string>;
  /** The state of the target's window; for an item, that of the control which holds it. */
  readState(target: Target): Promise<WindowState>;
  /** The pixels of the screen, or of the window with its frame. With a path, also saves them. */
  screenshot(path?: FilePath): Promise<Screenshot>;
}

/** A frame window or a dialog, with its menus and the dialogs that it owns. Its title may change. */
export interface TestWindow extends TestScope {
  /** Waits until it is no longer shown. */
  waitForClose(): Promise<void>;
}

export interface TestProgram {
  /** Waits until it has ended, and gives the result of its `main`. Rejects if it crashed. */
  waitForExit(): Promise<number>;
  /** Ends it without asking. */
  stop(): void;
}

export interface TestDesktop extends TestScope {
  /** The folder of the profile and drive C:. */
  readonly home: string;
  /** All that the programs have written there so far. */
  readonly stdout: string;
  readonly stderr: string;
  /** Starts what `pmdesk run` would, and resolves when it first waits. A build from C may take any time. */
  start(program: FilePath, args?: string[]): Promise<TestProgram>;
  /** Waits until a frame window or a dialog with exactly this title is shown. */
  waitForWindow(title: string): Promise<TestWindow>;
  /** Types into the window that has the focus. `\n` is Enter and `\t` is Tab. */
  type(text: string): Promise<void>;
  /** Presses keys one after the other: `press('Ctrl+A', 'Delete', 'Enter')`. */
  press(...keys: string[]): Promise<void>;
  /** The programs and windows, as `pmdesk run --dump` writes them. */
  dump(): Promise<Dump>;
  /** Ends all programs, and frees what the desktop holds. */
  close(): Promise<void>;
}
