import { BUILT, spawnPerseat, temporaryFolder } from "./perseat-process";

/** Playwright's global set-up: one fresh sandbox for the whole run. */
export default async function serveBuiltApp(): Promise<() => Promise<void>> {
  const dataDir = temporaryFolder();
  const env = {
    PORT: new URL(process.env.PERSEAT_URL!).port,
    PERSEAT_API_KEY: process.env.PERSEAT_API_KEY!,
    PERSEAT_DATA_DIR: dataDir.path,
  };
  const app = spawnPerseat(["start"], env, BUILT);
  await app.ready();
  app.child.stderr?.pipe(process.stderr);
  return async () => {
    await app.stop();
    dataDir.remove();
  };
}
