// The structs of pmshl.h.

import { arrayOf, chars, sizeField, struct } from '../struct';
import { SWP } from './win';

export class PROGTYPE extends struct('PROGTYPE', { progc: 'ULONG', fbVisible: 'ULONG' }) {}

export class PROGDETAILS extends struct('PROGDETAILS', {
  Length: sizeField('ULONG'),
  progt: PROGTYPE,
  pszTitle: 'PSZ',
  pszExecutable: 'PSZ',
  pszParameters: 'PSZ',
  pszStartupDir: 'PSZ',
  pszIcon: 'PSZ',
  pszEnvironment: 'PSZ',
  swpInitial: SWP,
}) {}

export class SWCNTRL extends struct('SWCNTRL', {
  hwnd: 'HWND',
  hwndIcon: 'HWND',
  hprog: 'LHANDLE',
  idProcess: 'LHANDLE',
  idSession: 'ULONG',
  uchVisibility: 'ULONG',
  fbJump: 'ULONG',
  szSwtitle: chars(64),
  bProgType: 'ULONG',
}) {}

export class SWENTRY extends struct('SWENTRY', { hswitch: 'LHANDLE', swctl: SWCNTRL }) {}

export class SWBLOCK extends struct('SWBLOCK', { cswentry: 'ULONG', aswentry: arrayOf(SWENTRY) }) {}
