const BEFORE_SENDING =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ERR_TLS_CERT_ALTNAME_INVALID|CERT_HAS_EXPIRED|UNABLE_TO_VERIFY_LEAF_SIGNATURE|\w*SELF_SIGNED_CERT\w*)$/;

/** The code of an error that kept a call from starting. */
export const NOT_SENT = "NOT_SENT";

/** Whether this error ended a call before any of it had been sent. */
export function neverConnected(error: unknown): boolean {
  const code = (error as NodeJS.ErrnoException).code ?? "";
  return code === NOT_SENT || BEFORE_SENDING.test(code);
}
