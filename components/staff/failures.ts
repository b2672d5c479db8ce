import type { Failure } from "@/server/web/action-result";

const NETWORK_ERRORS: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection broke before an answer came",
  EPIPE: "the connection broke before an answer came",
  ETIMEDOUT: "no answer came in time",
  EHOSTUNREACH: "the host cannot be reached",
  ENETUNREACH: "the host cannot be reached",
  ENOTFOUND: "the host’s name is unknown",
  EAI_AGAIN: "the host’s name could not be looked up",
};

/** Puts Node's network errors into words, and keeps the address that they name. */
export function plainError(error: string): string {
  return error.replace(
    /\b(?:connect|read|write|getaddrinfo) (E[A-Z_]+)(?: (\S+))?$/,
    (whole, code: string, address: string | undefined, at: number) => {
      const words = NETWORK_ERRORS[code];
      if (!words) return whole;
      const startsSentence = at === 0 || error.slice(0, at).endsWith(". ");
      const text = startsSentence ? words.charAt(0).toUpperCase() + words.slice(1) : words;
      return address ? `${text} (${address}).` : `${text}.`;
    },
  );
}

/**
 * A retry that fails has still changed its row, and a refusal may mean that a colleague was first.
 * But a reload without a connection would swap the page for the browser's error.
 */
export function mayHaveChangedPage({ code }: Failure): boolean {
  return code !== "connection_lost" && code !== "unexpected";
}
