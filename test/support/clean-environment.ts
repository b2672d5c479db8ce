// A developer's own settings must not send a test to their database, mail server or provider.
const OWN_SETTINGS =
  /^(DATABASE_URL|PORT|HOST|SMTP_URL|MAIL_FROM|OIDC_.*|PERSEAT_(?!TEST_|SECRET).*)$/;
const PROVIDER_KEYS = /^(STRIPE|PAYPAL)_/;
const usesRealProviders = process.env.PERSEAT_TEST_PROVIDERS === "real";

for (const name of Object.keys(process.env)) {
  if (OWN_SETTINGS.test(name) || (PROVIDER_KEYS.test(name) && !usesRealProviders))
    delete process.env[name];
}
