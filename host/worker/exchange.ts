// A worker's end of its mailbox.

import { parentPort, workerData } from 'node:worker_threads';
import type { Reply } from '../../runtime/common/state/protocol';
import { Bell } from './bell';
import type { Connection, FromWorker, WorkerData } from './data';
import { Mailbox, State } from './mailbox';
import { Spinner } from './spinner';

const connection = workerData as Connection;
const mailbox = new Mailbox(connection.port, connection.mailbox);
const bell = new Bell(connection.bell);
const spinner = new Spinner();
let isUnderWay = false;

const isTaken = () => mailbox.state !== State.Requested;
const isReplied = () => mailbox.state === State.Replied;

/** Blocks until the worker is given a program. */
export function awaitProgram(): WorkerData {
  mailbox.sleepUntilReplied();
  return mailbox.take() as WorkerData;
}

function ring(): void {
  if (mailbox.isWatched) bell.ring();
  else parentPort?.postMessage(null);
}

/** The stack can overflow in the middle of an exchange. Both codecs must still see all of it. */
function finishInterrupted(): void {
  ring();
  while (!isTaken());
  if (isReplied()) mailbox.take();
}

/** Blocks until the kernel replies. After an outcome it never does: the thread is ended. */
export function exchange(message: FromWorker): Reply {
  if (isUnderWay) finishInterrupted();
  isUnderWay = false;
  mailbox.request(message);
  isUnderWay = true;
  ring();
  if (!spinner.until(isTaken) || !isReplied()) mailbox.sleepUntilReplied();
  const reply = mailbox.take() as Reply;
  isUnderWay = false;
  return reply;
}
