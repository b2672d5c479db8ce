import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../platform/setup-error";

/** Creates it, private to this user, if it is missing. */
export function ensureDataFolder(folder: string): void {
  try {
    makeFolder(folder);
    fs.accessSync(`${folder}/.`, fs.constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(
      `PERSEAT_DATA_DIR is ${folder}, which is not a folder that this user can write to (${code}).`,
    );
  }
}

/** Node's own recursive mkdir never returns where a parent exists but answers ENOENT, as /proc does. */
function makeFolder(folder: string): void {
  if (fs.existsSync(folder) || folder === path.dirname(folder)) return;
  makeFolder(path.dirname(folder));
  try {
    fs.mkdirSync(folder, { mode: 0o700 });
  } catch (error) {
    const madeByAnotherProcess = fs.existsSync(folder);
    if (!madeByAnotherProcess) throw error;
  }
}
