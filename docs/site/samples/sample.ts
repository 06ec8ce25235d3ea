/** A file that a sample imports or reads. */
export interface SampleFile {
  readonly name: string;
  readonly code: string;
  /** Whether it runs as a process of its own for as long as the sample does. */
  readonly background?: boolean;
}

/** A whole program from the documentation. */
export interface Sample extends SampleFile {
  /** Where it is written, as `file:line`. */
  readonly origin: string;
  /** The files that lie beside it. */
  readonly beside: readonly SampleFile[];
}

export function isCode({ name }: SampleFile): boolean {
  return /\.[jt]sx?$/.test(name);
}
