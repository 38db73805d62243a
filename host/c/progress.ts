/** What a build is doing. A long step counts its parts. */
export interface Progress {
  /** Such as "Fetching the C compiler". */
  step: string;
  done?: number;
  total?: number;
}

export type OnProgress = (progress: Progress) => void;
