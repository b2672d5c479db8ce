export function connectProviders(): void {}
