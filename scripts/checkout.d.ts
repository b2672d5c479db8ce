export const BUILD_STAMP: string;
export function hashOfSources(): string;
