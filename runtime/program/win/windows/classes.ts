import {
  PMERR_ATOM_NAME_NOT_FOUND,
  PMERR_INVALID_ATOM_NAME,
  PMERR_INVALID_FLAG,
  PMERR_PARAMETER_OUT_OF_RANGE,
} from '../../../common/abi/constants';
import { className } from '../../../common/abi/names';
import { check, fail } from '../../../common/abi/pm-error';
import type { CLASSINFO } from '../../../common/abi/structs';
import type { HAB, HWND, Nullable, PFNWP, Ref } from '../../../common/abi/types';
import { fillBuffer } from '../../core/convert';
import { call } from '../../core/link';
import { perProgram } from '../../core/program';
import { ownWindow, requireWindow, type WindowClass } from '../../core/window';
import { WinDefWindowProc } from './default-procedure';

const MAX_EXTRA_BYTES = 0xffff;

/** Class names are atoms, so letter case does not matter. */
const classes = perProgram(() => new Map<string, WindowClass>());

const findClass = (name: string | number) => classes().get(className(name).toUpperCase());

export function addClass(windowClass: WindowClass): void {
  classes().set(windowClass.name.toUpperCase(), windowClass);
}

/** By name or WC_ constant. */
export function requireClass(name: string | number): WindowClass {
  return findClass(name) ?? fail(PMERR_ATOM_NAME_NOT_FOUND);
}

/** Registers a private class. Registering a name again affects only windows made afterwards. */
export function WinRegisterClass(
  _hab: HAB,
  pszClassName: string,
  pfnWndProc: Nullable<PFNWP>,
  flStyle: number,
  cbWindowData: number,
): boolean {
  check(pszClassName, PMERR_INVALID_ATOM_NAME);
  check(!findClass(pszClassName)?.isSystem, PMERR_INVALID_FLAG);
  check(cbWindowData <= MAX_EXTRA_BYTES, PMERR_PARAMETER_OUT_OF_RANGE);
  addClass({
    name: pszClassName,
    procedure: pfnWndProc || WinDefWindowProc,
    style: flStyle,
    extraBytes: cbWindowData,
  });
  return true;
}

/** With a WC_ constant, gives what is needed to build a class on a built-in one. */
export function WinQueryClassInfo(
  _hab: HAB,
  pszClassName: string | number,
  pClassInfo: CLASSINFO,
): boolean {
  const { style, procedure, extraBytes } = requireClass(pszClassName);
  pClassInfo.flClassStyle = style;
  pClassInfo.pfnWindowProc = procedure;
  pClassInfo.cbWindowData = extraBytes;
  return true;
}

export function classNameOf(hwnd: HWND): string {
  return ownWindow(hwnd)?.windowClass.name ?? call('className', hwnd);
}

/** Whether the window is of the class with that WC_ constant. */
export function isOfClass(hwnd: HWND, constant: number): boolean {
  return classNameOf(hwnd) === className(constant);
}

/** A built-in class is named by its number: a button is `#3`. */
export function WinQueryClassName(hwnd: HWND, cchMax: number, pch: Ref<string>): number {
  return fillBuffer(pch, cchMax, classNameOf(requireWindow(hwnd)));
}
