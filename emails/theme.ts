export const COLORS = {
  ink: "#18181b",
  muted: "#5f6370",
  hairline: "#e4e4e7",
  page: "#f4f4f5",
  card: "#ffffff",
  danger: "#b42318",
};

export const FONT_FAMILY =
  "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
