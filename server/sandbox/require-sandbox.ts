import { notFound } from "../domain/refusal";
import { settings } from "../platform/settings";

/** Live mode answers as if the sandbox's pages and actions did not exist. */
export function requireSandbox(): void {
  if (settings().mode !== "sandbox") throw notFound("page");
}
