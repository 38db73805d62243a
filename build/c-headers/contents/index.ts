import type { Header } from '../header';
import { BSE } from './bse';
import { BSEDEV } from './bsedev';
import { BSEDOS } from './bsedos';
import { BSEERR } from './bseerr';
import { BSEMEMF } from './bsememf';
import { BSESUB } from './bsesub';
import { BSETIB } from './bsetib';
import { BSEXCPT } from './bsexcpt';
import { CODEC } from './codec';
import { DIVE } from './dive';
import { FOURCC } from './fourcc';
import { MCIAPI } from './mciapi';
import { MCIDRV } from './mcidrv';
import { MCIOS2 } from './mcios2';
import { MEERROR } from './meerror';
import { MMDRVOS2 } from './mmdrvos2';
import { MMIO } from './mmio';
import { MMIOOS2 } from './mmioos2';
import { MMSYSTEM } from './mmsystem';
import { OS2 } from './os2';
import { OS2DEF } from './os2def';
import { OS2EMX } from './os2emx';
import { OS2ME } from './os2me';
import { OS2MEDEF } from './os2medef';
import { OS2NLS } from './os2nls';
import { OS2TK } from './os2tk';
import { PM } from './pm';
import { PMAVIO } from './pmavio';
import { PMBIDI } from './pmbidi';
import { PMBITMAP } from './pmbitmap';
import { PMDEV } from './pmdev';
import { PMERR } from './pmerr';
import { PMFONT } from './pmfont';
import { PMGPI } from './pmgpi';
import { PMHELP } from './pmhelp';
import { PMMLE } from './pmmle';
import { PMORD } from './pmord';
import { PMPIC } from './pmpic';
import { PMSEI } from './pmsei';
import { PMSHL } from './pmshl';
import { PMSPL } from './pmspl';
import { PMSTDDLG } from './pmstddlg';
import { PMTYPES } from './pmtypes';
import { PMWIN } from './pmwin';
import { PMWP } from './pmwp';
import { SSM } from './ssm';
import { SW } from './sw';

/** By file name, without `.h`. */
export const HEADERS: Record<string, Header> = {
  bse: BSE,
  bsedev: BSEDEV,
  bsedos: BSEDOS,
  bseerr: BSEERR,
  bsememf: BSEMEMF,
  bsesub: BSESUB,
  bsetib: BSETIB,
  bsexcpt: BSEXCPT,
  codec: CODEC,
  dive: DIVE,
  fourcc: FOURCC,
  mciapi: MCIAPI,
  mcidrv: MCIDRV,
  mcios2: MCIOS2,
  meerror: MEERROR,
  mmdrvos2: MMDRVOS2,
  mmio: MMIO,
  mmioos2: MMIOOS2,
  mmsystem: MMSYSTEM,
  os2: OS2,
  os2def: OS2DEF,
  os2emx: OS2EMX,
  os2me: OS2ME,
  os2medef: OS2MEDEF,
  os2nls: OS2NLS,
  os2tk: OS2TK,
  pm: PM,
  pmavio: PMAVIO,
  pmbidi: PMBIDI,
  pmbitmap: PMBITMAP,
  pmdev: PMDEV,
  pmerr: PMERR,
  pmfont: PMFONT,
  pmgpi: PMGPI,
  pmhelp: PMHELP,
  pmmle: PMMLE,
  pmord: PMORD,
  pmpic: PMPIC,
  pmsei: PMSEI,
  pmshl: PMSHL,
  pmspl: PMSPL,
  pmstddlg: PMSTDDLG,
  pmtypes: PMTYPES,
  pmwin: PMWIN,
  pmwp: PMWP,
  ssm: SSM,
  sw: SW,
};
