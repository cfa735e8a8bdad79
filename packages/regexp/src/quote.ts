const SPECIAL = /[[\]*.\\?+^$]/;

/** The Emacs regexp that matches exactly `text`. */
export function quote(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[[\]*.\\?+^$]/g, "\\$&") : text;
}
