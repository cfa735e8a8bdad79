/** The Emacs regexp that matches exactly `text`. */
export function quote(text: string): string {
  return text.replace(/[[\]*.\\?+^$]/g, "\\$&");
}
