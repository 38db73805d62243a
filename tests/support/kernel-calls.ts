/** Calls the kernel as another process. Gives the result, `{ error }`, or undefined while it waits. */
export const callsOf =
  (kernel, process) =>
  (...call) => {
    let reply;
    kernel.serve(process, { told: [], call }, (given) => (reply = given));
    if (reply && 'fault' in reply) throw new Error(reply.fault);
    return reply && 'error' in reply ? { error: reply.result } : reply?.value;
  };
