// The exports of src/bin/worker.rs, which the build puts beside these scripts as worker.js. They are not public.
export default function init(options?: {
  module_or_path?: unknown;
}): Promise<unknown>;
export function serve(job: unknown, post: (reply: unknown) => void): void;
export function call(command: string, game: string, options: string): unknown;
export function pack(files: unknown[]): Uint8Array;
export function errand(errand: string): string;
