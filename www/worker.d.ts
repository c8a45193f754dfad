// The exports of src/bin/worker.rs, which the build puts beside these scripts as worker.js.
// They are not public.
export default function init(options?: {
  module_or_path?: unknown;
}): Promise<unknown>;
export function serve(request: string, post: (reply: string) => void): void;
export function run(game: string, options: string): unknown;
export function check(game: string, options: string): unknown;
export function equilibria(game: string, options: string): unknown;
export function count(game: string, options: string): unknown;
export function welfare(game: string): unknown;
export function notes(game: string): unknown;
