/** A fault in settings, catalog or environment. The CLI prints its message alone, with no stack. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}
