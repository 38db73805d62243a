import { BDCALLS } from './bdcalls';
import { DIVE } from './dive';
import { DOSCALLS } from './doscalls';
import { HELPMGR } from './helpmgr';
import { KBDCALLS } from './kbdcalls';
import { MACROS } from './macros';
import { MCIAPI } from './mciapi';
import { MDM } from './mdm';
import { MMIO } from './mmio';
import { MOUCALLS } from './moucalls';
import { MSG } from './msg';
import { NLS } from './nls';
import { PMBIDI } from './pmbidi';
import { PMCTLS } from './pmctls';
import { PMDRAG } from './pmdrag';
import { PMGPI } from './pmgpi';
import { PMMERGE } from './pmmerge';
import { PMNLS } from './pmnls';
import { PMNLSSSC } from './pmnlsssc';
import { PMPIC } from './pmpic';
import { PMSHAPI } from './pmshapi';
import { PMSPL } from './pmspl';
import { PMVIOP } from './pmviop';
import { PMWIN } from './pmwin';
import { PMWP } from './pmwp';
import { QUECALLS } from './quecalls';
import { SESMGR } from './sesmgr';
import type { Exports } from './signature';
import { SW } from './sw';
import { UNEXPORTED } from './unexported';
import { VIOCALLS } from './viocalls';

/** The system's functions, implemented or not, by the module that exports them. */
export const MODULES: Record<string, Exports> = {
  BDCALLS,
  DIVE,
  DOSCALLS,
  HELPMGR,
  KBDCALLS,
  MCIAPI,
  MDM,
  MMIO,
  MOUCALLS,
  MSG,
  NLS,
  PMBIDI,
  PMCTLS,
  PMDRAG,
  PMGPI,
  PMMERGE,
  PMNLS,
  PMNLSSSC,
  PMPIC,
  PMSHAPI,
  PMSPL,
  PMVIOP,
  PMWIN,
  PMWP,
  QUECALLS,
  SESMGR,
  SW,
  VIOCALLS,
};

/** Every function by its name, with those that no module exports. */
export const SIGNATURES = Object.assign(
  {},
  MACROS,
  UNEXPORTED,
  ...Object.values(MODULES),
) as Exports;
