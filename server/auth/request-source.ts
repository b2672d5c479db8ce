import { settings } from "../platform/settings";

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?$/;

/** The last entry is the one our own reverse proxy added. Those before it are the client's word. */
export function clientAddress(headers: Headers): string {
  return headers.get("x-forwarded-for")?.split(",").at(-1)?.trim() || "unknown";
}

/**
 * The origin for a link that the same client will open. It is the public URL, except that on one
 * machine it follows the request: localhost and 127.0.0.1 do not share cookies.
 */
export function requestOrigin(headers: Headers): string {
  const { publicUrl } = settings();
  const { host, protocol } = new URL(publicUrl);
  const asked = headers.get("host") ?? "";
  return LOOPBACK_HOST.test(host) && LOOPBACK_HOST.test(asked)
    ? `${protocol}//${asked}`
    : publicUrl;
}
