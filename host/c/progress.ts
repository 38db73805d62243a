/** What a build is doing. A long step counts its parts. */
export interface Progress {
  /** Such as "Fetching the C compiler". */
  step: string;
  done?: number;
  total?: number;
  /** The parts are bytes. */
  isInBytes?: boolean;
}

export type OnProgress = (progress: Progress) => void;

/** Such as "Fetching the C compiler: 12 of 86 MB". */
export function describeProgress({ step, done, total, isInBytes }: Progress): string {
  if (done === undefined) return step;
  const counts = (total ? [done, total] : [done]).map((count) =>
    isInBytes ? Math.round(count / 1e6) : count,
  );
  return `${step}: ${counts.join(' of ')}${isInBytes ? ' MB' : ''}`;
}
