import { DOSCALLS } from './doscalls';
import { HELPMGR } from './helpmgr';
import { MCIAPI } from './mciapi';
import { MDM } from './mdm';
import { MMIO } from './mmio';
import { MSG } from './msg';
import { NLS } from './nls';
import { PMCTLS } from './pmctls';
import { PMDRAG } from './pmdrag';
import { PMGPI } from './pmgpi';
import { PMSHAPI } from './pmshapi';
import { PMSPL } from './pmspl';
import { PMWIN } from './pmwin';
import { PMWP } from './pmwp';
import { QUECALLS } from './quecalls';
import type { Exports } from './signature';
import { SW } from './sw';

/** Every system function, implemented or not, by the module that exports it. */
export const MODULES: Record<string, Exports> = {
  DOSCALLS,
  HELPMGR,
  MCIAPI,
  MDM,
  MMIO,
  MSG,
  NLS,
  PMCTLS,
  PMDRAG,
  PMGPI,
  PMSHAPI,
  PMSPL,
  PMWIN,
  PMWP,
  QUECALLS,
  SW,
};
