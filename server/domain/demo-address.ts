const DEMO_DOMAIN = "@demo.example";

export function demoAddress(name: string): string {
  return name + DEMO_DOMAIN;
}

export function isDemoAddress(email: string): boolean {
  return email.endsWith(DEMO_DOMAIN);
}
