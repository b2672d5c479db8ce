import { demoAddress } from "../domain/demo-address";
import { log } from "../platform/log";
import { settings } from "../platform/settings";
import { DEMO_PASSWORD, hasDemos } from "../sandbox/demo/logins";

/** Live mode writes only JSON logs. The sandbox tells a person where to go next. */
export function announce(roles: { pages: boolean; worker: boolean }): void {
  const { mode, publicUrl, apiKey, host, port } = settings();
  if (mode === "live" || !roles.pages) {
    log.info(
      { mode, ...roles, ...(roles.pages && { url: publicUrl, host, port }) },
      "Perseat is ready",
    );
    return;
  }
  const demoHint = hasDemos()
    ? `\n            Click a demo there, or use ${demoAddress("monthly")} with the password ${DEMO_PASSWORD}`
    : "";
  process.stdout.write(`
Perseat is ready in sandbox mode. No real money moves.

  Open      ${publicUrl}
  Sign in   ${publicUrl}/sign-in${demoHint}
  API key   ${apiKey}

Press Ctrl-C to stop.
`);
}
