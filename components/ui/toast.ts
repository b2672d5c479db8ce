type Tone = "success" | "error" | "info";

function show(tone: Tone, message: string): void {
  // Without a connection the library may not load, and the message must still be seen.
  import("./sonner").then(
    ({ showToast }) => showToast(tone, message),
    () => window.alert(message),
  );
}

/** Use this in place of sonner's own `toast`: it keeps the library out of a page's first load. */
export const toast = {
  success: (message: string): void => show("success", message),
  error: (message: string): void => show("error", message),
  info: (message: string): void => show("info", message),
};
