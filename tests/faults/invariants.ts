// What must be true of the kernel between any two requests, whatever programs have asked of it.

import * as os2 from '../../runtime/common/abi/constants';
import { MAX_TIMERS } from '../../runtime/common/state/limits';
import { Slot } from '../../runtime/common/state/system-state';
import { Column, DESKTOP, MAX_DEPTH, OBJECT_ROOT } from '../../runtime/common/state/window-table';
import { SystemAtoms } from '../../runtime/kernel/calls/atoms';
import { SystemHooks } from '../../runtime/kernel/calls/hooks';
import { NamedObjects } from '../../runtime/kernel/core/named-objects';
import { Clipboard } from '../../runtime/kernel/exchange/clipboard';
import { DdeRouter } from '../../runtime/kernel/exchange/dde';
import { DiskFiles } from '../../runtime/kernel/files/disk-files';
import { HandleTables } from '../../runtime/kernel/files/handles';
import { Pipes } from '../../runtime/kernel/files/pipes';
import { MAX_ENDED } from '../../runtime/kernel/kernel';
import { Shell } from '../../runtime/kernel/shell/shell';
import { describedBytes } from '../../runtime/kernel/windows/windows';

const ROOTS = [DESKTOP, OBJECT_ROOT];

function theTree({ table, windows, queues, updates, screen }, hold) {
  const reached = ROOTS.flatMap((root) => table.subtree(root));
  hold(table.version % 2 === 0, 'no relinking is under way');
  hold(new Set(reached).size === reached.length, 'no window is reached twice');
  hold(reached.length === windows.descriptions.size, 'just the windows in the tree are described');
  for (const hwnd of reached) {
    const children = table.children(hwnd);
    hold(table.exists(hwnd) && windows.descriptions.has(hwnd), 'a window in the tree exists');
    hold(table.get(hwnd, Column.Last) === (children.at(-1) ?? 0), 'a parent knows its last child');
    children.forEach((child, i) => {
      hold(table.parent(child) === hwnd, 'a child knows its parent');
      hold(table.get(child, Column.Previous) === (children[i - 1] ?? 0), 'siblings link both ways');
    });
    if (ROOTS.includes(hwnd)) continue;
    const queue = queues.ofWindow(hwnd);
    const { right, top } = table.extent(hwnd);
    const isInvalid = updates.regionOf(hwnd).length > 0;
    hold(table.lineage(hwnd).length <= MAX_DEPTH, 'the tree is not too deep');
    hold(!table.owners(hwnd).includes(hwnd), 'no window owns itself');
    hold(right >= 0 && top >= 0, 'no size is negative');
    hold(queue?.process.pid === table.process(hwnd), "a window has a queue of its process's");
    hold(isInvalid === queue?.unpainted.has(hwnd), 'just the invalid windows wait for WM_PAINT');
    hold(isInvalid === (table.invalid(hwnd) !== 0), 'the table tells which windows are invalid');
  }
  for (const hwnd of screen.surfaces.keys())
    hold(table.parent(hwnd) === DESKTOP, 'only top-level windows have surfaces');
  for (const hwnd of updates.regions.keys()) hold(table.exists(hwnd), 'regions have windows');
}

function theQueues({ table, queues, processes }, hold) {
  for (const queue of queues.all()) {
    const isOwn = (hwnd) => !hwnd || table.queue(hwnd) === queue.handle;
    const posted = [...queue.posted.map(({ message }) => message), ...queue.semaphores.values()];
    hold(queue.process.state === 'running', "a queue's process runs");
    hold(
      posted.every(({ hwnd }) => isOwn(hwnd)),
      "messages wait for the queue's own windows",
    );
    hold([...queue.unpainted].every(isOwn), "painting waits for the queue's own windows");
    hold(queue.timers.count <= MAX_TIMERS, 'a queue has not too many timers');
    for (const { hwnd, dueAt } of queue.timers.running.values())
      hold(isOwn(hwnd) && Number.isFinite(dueAt), 'a timer has a window and a time');
    for (const { wake } of queue.errands)
      hold(!wake.id || queues.partiesOf(wake.id)?.to === queue, 'a send that waits has a sender');
  }
  for (const { from, to } of queues.unanswered.values())
    hold(from.state === 'running' && queues.find(to.handle), 'an open send can be answered');
  const ended = [...processes.values()].filter(({ state }) => state !== 'running');
  hold(ended.length <= MAX_ENDED, 'not too many ended programs are kept');
  for (const { blocked, parked, answers, resumed } of ended)
    hold(
      !blocked && !parked.size && !answers.size && !resumed.length,
      'the ended wait for nothing',
    );
}

function theRoles(kernel, hold) {
  const { table, shared, queues, input, screen, processes } = kernel;
  const isRunning = (pid) => processes.get(pid)?.state === 'running';
  const clipboard = kernel.service(Clipboard);
  const dde = kernel.service(DdeRouter);
  const windows = {
    focus: shared.focus,
    active: shared.active,
    capture: shared.capture === os2.HWND_THREADCAPTURE ? 0 : shared.capture,
    systemModal: shared.get(Slot.SystemModal),
    backdrop: shared.get(Slot.Backdrop),
    taskBar: shared.get(Slot.TaskBar),
    clipboardOwner: clipboard.owner,
    clipboardViewer: clipboard.viewer,
  };
  for (const [role, hwnd] of Object.entries(windows))
    hold(!hwnd || table.exists(hwnd), `the ${role} window exists`);
  hold(!shared.capture === !input.captor, 'the capture has a queue');
  const handles = [
    clipboard.holder,
    ...[input.captor, input.dragging, input.typing].map((queue) => queue?.handle),
    ...[...screen.marks.values(), ...kernel.service(SystemHooks).hooks].map(({ queue }) => queue),
  ];
  hold(
    handles.every((hmq) => !hmq || queues.find(hmq)),
    'a queue with a role exists',
  );
  hold(
    [...kernel.service(Shell).chosenPlaces.keys()].every((hwnd) => table.exists(hwnd)),
    'a window with a chosen place exists',
  );
  for (const { client, server } of dde.conversations.values())
    hold(table.exists(client.hwnd) && table.exists(server.hwnd), 'a conversation has its windows');
  const users = [
    ...[...dde.held.keys(), ...dde.watchers.keys()],
    ...[...kernel.service(Shell).entries.values()].map(({ pid }) => pid),
    ...[...kernel.service(NamedObjects).objects.values()].flatMap(({ users }) => [...users.keys()]),
  ];
  hold(users.every(isRunning), 'only programs that run use anything');
}

function theFiles(kernel, hold) {
  const { byRow, lingering } = kernel.service(DiskFiles);
  const uses = new Map();
  for (const [program, { files, rows, size }] of kernel.service(HandleTables).byProgram) {
    hold(kernel.processes.get(program)?.state === 'running', 'only programs that run have handles');
    for (const [handle, file] of files) {
      uses.set(file, (uses.get(file) ?? 0) + 1);
      hold(handle < size && rows[handle] === file.row, "a program sees its handles' rows");
      hold(!file.row || byRow.get(file.row) === file, "a handle's disk file is open");
    }
  }
  for (const file of [...uses.keys(), ...byRow.values()])
    hold(file.uses === (uses.get(file) ?? 0), 'a file counts its handles');
  for (const file of lingering)
    hold(!file.uses, 'no handle stands for a file that is to be closed');
  hold(byRow.size <= kernel.quotas.diskFiles.used, 'open disk files are charged');
}

/** Each quota's things, as pairs of who is charged and how much, counted afresh. */
function holdings(kernel) {
  const { queues, windows, screen } = kernel;
  const each = (things, payer, amount = (_thing) => 1) =>
    [...things].map((thing) => [payer(thing), amount(thing)]);
  const mail = queues
    .all()
    .flatMap(({ posted, errands }) => [...posted, ...errands])
    .filter(({ from }) => from);
  const objects = [...kernel.service(NamedObjects).objects.values()];
  const kinds = ['semaphores', 'semaphoreTimers', 'dataQueues'];
  const shares = [...kernel.service(SystemAtoms).byAtom.values()].flatMap(({ counts }) => [
    ...counts.keys(),
  ]);
  const ofKind = (kind) =>
    each(
      objects.filter(({ quota }) => quota === kind),
      ({ creator }) => creator,
    );
  return {
    queues: each(queues.all(), ({ process }) => process.program),
    messages: each(mail, ({ from }) => from),
    messageBytes: each(
      mail,
      ({ from }) => from,
      ({ bytes }) => bytes,
    ),
    sends: each(queues.unanswered.values(), ({ from }) => from.program),
    windows: each(windows.programs.values(), (program) => program),
    descriptionBytes: each(
      windows.programs,
      ([, program]) => program,
      ([hwnd]) => describedBytes(windows.descriptions.get(hwnd)),
    ),
    surfaces: each(screen.surfaces.values(), ({ program }) => program),
    surfacePixels: each(
      screen.surfaces.values(),
      ({ program }) => program,
      ({ width, height }) => width * height,
    ),
    atoms: each(
      shares.filter((pid) => pid > 0),
      (pid) => pid,
    ),
    systemHooks: each(
      kernel.service(SystemHooks).hooks,
      ({ queue }) => queues.find(queue)?.process.program,
    ),
    switchEntries: each(kernel.service(Shell).entries.values(), ({ pid }) => pid),
    conversations: each(kernel.service(DdeRouter).conversations.values(), ({ opener }) => opener),
    pipes: each(kernel.service(Pipes).all, ({ creator }) => creator),
    ...Object.fromEntries(kinds.map((kind) => [kind, ofKind(kind)])),
  };
}

function theQuotas(kernel, hold) {
  const counted = holdings(kernel);
  for (const [name, { held, used, each, all }] of Object.entries(kernel.quotas)) {
    const amounts = [...held.values()];
    hold(
      amounts.every((amount) => amount > 0 && amount <= each),
      `${name} are within each quota`,
    );
    hold(
      used === amounts.reduce((a, b) => a + b, 0) && used <= all,
      `${name} are within the total`,
    );
    if (!counted[name]) continue;
    const left = new Map(held);
    for (const [pid, amount] of counted[name]) left.set(pid, (left.get(pid) ?? 0) - amount);
    hold(
      [...left.values()].every((amount) => !amount),
      `${name} are charged as they are held`,
    );
  }
}

/** The rules that the kernel breaks now. */
export function brokenInvariants(kernel) {
  const broken = new Set();
  const hold = (isTrue, rule) => isTrue || broken.add(rule);
  for (const part of [theTree, theQueues, theRoles, theFiles, theQuotas]) part(kernel, hold);
  return [...broken];
}

/** What a program is charged for, or without one what they all are. */
export const chargesOf = ({ quotas }, pid = undefined) =>
  Object.fromEntries(
    Object.entries(quotas)
      .map(([name, { held, used }]) => [name, pid === undefined ? used : held.get(pid)])
      .filter(([, amount]) => amount),
  );
