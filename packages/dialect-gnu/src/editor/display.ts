import { arg, type Definition, defun } from "@xelisp/interpreter";
import { failure } from "../core/errors/failure.js";

const NEED_A_DISPLAY = `selected-window selected-frame window-buffer window-point window-start window-end
  window-list frame-list select-window other-window split-window delete-window
  delete-other-windows quit-window set-window-buffer display-buffer switch-to-buffer-other-window recenter
  scroll-up scroll-down make-frame x-popup-menu popup-menu read-event read-char read-key read-key-sequence
  execute-kbd-macro recursive-edit font-lock-ensure font-lock-fontify-buffer font-lock-fontify-region`;

/** True answers where there is no display. */
const FIND_NOTHING = `display-graphic-p display-color-p display-images-p window-system get-buffer-window
  get-buffer-window-list windowp window-live-p framep frame-live-p minibufferp active-minibuffer-window input-pending-p
  image-type-available-p
  defined-colors display-popup-menus-p display-supports-face-attributes-p`;

const REDRAW = `redisplay force-mode-line-update font-lock-flush font-lock-refresh-defaults font-lock-mode
  jit-lock-register jit-lock-unregister tool-bar-local-item tool-bar-local-item-from-menu ding beep`;

/** A batch Emacs has these sizes, by which libraries lay out their text. */
const SIZES = {
  "window-width": 80,
  "window-body-width": 80,
  "frame-width": 80,
  "window-height": 24,
  "frame-height": 25,
};

const anything = [arg.any("ARGS").rest] as const;

export const display: readonly Definition[] = [
  ...NEED_A_DISPLAY.split(/\s+/).map((name) =>
    defun(name, anything, "Signal an error, since this needs a display.", () => {
      throw failure(`‘${name}’ needs a display, and xelisp has none`);
    }),
  ),
  ...FIND_NOTHING.split(/\s+/).map((name) =>
    defun(name, anything, "Return nil, since there is no display.", () => null),
  ),
  ...Object.entries(SIZES).map(([name, size]) =>
    defun(name, anything, `Return ${size}, as an Emacs with no display does.`, () => size),
  ),
  ...REDRAW.split(/\s+/).map((name) =>
    defun(name, anything, "Do nothing, since there is no display.", () => null),
  ),
];
