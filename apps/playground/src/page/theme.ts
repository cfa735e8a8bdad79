const KEY = "xelisp-theme";

/** The page follows the system until the button is pressed; that choice is then kept. */
export function connectThemeButton(button: HTMLButtonElement): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  let choice = withStorage((storage) => storage.getItem(KEY));
  const isDark = (): boolean => (choice ? choice === "dark" : system.matches);
  const show = (): void => {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    button.setAttribute("aria-pressed", String(isDark()));
  };

  button.addEventListener("click", () => {
    const theme = isDark() ? "light" : "dark";
    choice = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    show();
  });
  system.addEventListener("change", show);
  show();
}

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    // Browsers refuse storage where cookies are blocked. The choice then lasts as long as the page.
    return undefined;
  }
}
