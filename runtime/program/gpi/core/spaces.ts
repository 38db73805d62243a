import * as os2 from '../../../common/abi/constants';
import { Handles } from '../../core/handles';
import type { PresentationSpace } from '../spaces/presentation-space';

/** The program's presentation spaces. */
export const spaces = new Handles<PresentationSpace>(os2.PMERR_INV_HPS);
