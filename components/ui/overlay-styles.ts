/** The surface of menus and popovers. */
export const overlayStyles =
  "z-50 max-w-[calc(100vw-1rem)] rounded-lg border bg-popover text-foreground shadow-overlay outline-none animate-in fade-in zoom-in-98 duration-100";

export const menuItemStyles =
  "flex min-h-10 w-full cursor-pointer items-center gap-2.5 rounded-md px-2.5 py-1.5 text-left text-sm -outline-offset-2 select-none hover:bg-accent sm:min-h-8 [&>svg]:size-4 [&>svg]:shrink-0 [&>svg]:text-muted-foreground";
