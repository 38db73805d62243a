// A .MET file: MO:DCA structured fields around GOCA drawing orders.

export { decodeMet } from './decode';
export { encodeMet } from './encode';
export { decodeOrders, encodeOrder, type GocaOrder } from './orders';
export type { MetFont, MetPicture, MetSegment } from './picture';
