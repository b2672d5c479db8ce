const STRIPE_SCRIPTS = "https://js.stripe.com https://*.js.stripe.com";
const PAYPAL = "https://*.paypal.com https://*.paypalobjects.com https://*.venmo.com";

type Options = { nonce: string; https: boolean; development: boolean };

function contentSecurityPolicy({ nonce, development }: Options): string {
  return [
    "default-src 'self'",
    // React rebuilds server stack traces with eval, in development only.
    `script-src 'self' 'nonce-${nonce}' ${STRIPE_SCRIPTS} ${PAYPAL}${development ? " 'unsafe-eval'" : ""}`,
    // A nonce cannot cover style attributes, which place every menu and both providers' frames.
    `style-src 'self' 'unsafe-inline' ${PAYPAL}`,
    // The seller's logo may be hosted anywhere.
    "img-src 'self' data: https:",
    `frame-src 'self' ${STRIPE_SCRIPTS} https://hooks.stripe.com ${PAYPAL}`,
    `connect-src 'self' https://api.stripe.com ${PAYPAL}`,
    `form-action 'self' ${PAYPAL}`,
    "frame-ancestors 'self'",
    "base-uri 'none'",
    "object-src 'none'",
  ].join("; ");
}

export function securityHeaders(options: Options): Record<string, string> {
  return {
    "Content-Security-Policy": contentSecurityPolicy(options),
    // Anything stricter cuts PayPal's window off from the page that opened it.
    "Cross-Origin-Opener-Policy": "same-origin-allow-popups",
    "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
    "Referrer-Policy": "strict-origin-when-cross-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "SAMEORIGIN",
    ...(options.https && { "Strict-Transport-Security": "max-age=31536000" }),
  };
}
