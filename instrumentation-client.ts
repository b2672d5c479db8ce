// Zod would otherwise try `new Function`, which the Content-Security-Policy blocks and reports.
// Calling `z.config` here would put Zod on every page.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
