/** The look of every box that is typed into. 16px on phones, where smaller text makes iOS zoom. */
export const controlStyles =
  "w-full min-w-0 rounded-md border border-input bg-card px-3 text-base text-foreground shadow-control transition-colors placeholder:text-muted-foreground focus-visible:-outline-offset-1 disabled:cursor-not-allowed disabled:bg-muted disabled:text-muted-foreground aria-invalid:border-destructive aria-invalid:outline-destructive sm:text-sm";
