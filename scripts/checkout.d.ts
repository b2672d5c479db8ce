export const BUILD_STAMP: string;
export function hashOfSources(): string;
export function ensureBuilt(): void;
