/** The game's keys and mouse buttons, and the browser's names for them. */

interface Button {
  /** Its constant, such as `KEY_A`. */
  readonly constant: string;
  /** The `code` of its `KeyboardEvent`, or `Mouse` and the `button` of its `PointerEvent`. */
  readonly code: string;
  /** What `input.GetKeyName` gives. */
  readonly name: string;
}

/** Each word is `CONSTANT/Code`, with `/name` if that is not the constant. */
function keys(words: string): Button[] {
  return words.trim().split(/\s+/).map((word) => {
    const [constant, code, ...name] = word.split("/");
    return { constant: `KEY_${constant}`, code, name: name.join("/") || constant };
  });
}

function series(items: Iterable<string>, word: (item: string) => string): Button[] {
  return keys([...items].map(word).join(" "));
}

function mouse(constant: string, code: string, name: string): Button {
  return { constant: `MOUSE_${constant}`, code, name };
}

const DIGITS = "0123456789";

/** A button's number is its position here. */
export const BUTTONS: readonly Button[] = [
  { constant: "KEY_NONE", code: "", name: "" },
  ...series(DIGITS, (digit) => `${digit}/Digit${digit}`),
  ...series("ABCDEFGHIJKLMNOPQRSTUVWXYZ", (key) => `${key}/Key${key}/${key.toLowerCase()}`),
  ...series(DIGITS, (digit) => `PAD_${digit}/Numpad${digit}/KP_${digit}`),
  ...keys(`
    PAD_DIVIDE/NumpadDivide/KP_SLASH PAD_MULTIPLY/NumpadMultiply/KP_MULTIPLY
    PAD_MINUS/NumpadSubtract/KP_MINUS PAD_PLUS/NumpadAdd/KP_PLUS PAD_ENTER/NumpadEnter/KP_ENTER
    PAD_DECIMAL/NumpadDecimal/KP_DEL LBRACKET/BracketLeft/[ RBRACKET/BracketRight/]
    SEMICOLON/Semicolon APOSTROPHE/Quote/' BACKQUOTE/Backquote/\` COMMA/Comma/, PERIOD/Period/.
    SLASH/Slash// BACKSLASH/Backslash/\\ MINUS/Minus/- EQUAL/Equal/= ENTER/Enter SPACE/Space
    BACKSPACE/Backspace TAB/Tab CAPSLOCK/CapsLock NUMLOCK/NumLock ESCAPE/Escape
    SCROLLLOCK/ScrollLock INSERT/Insert/INS DELETE/Delete/DEL HOME/Home END/End PAGEUP/PageUp/PGUP
    PAGEDOWN/PageDown/PGDN BREAK/Pause/PAUSE LSHIFT/ShiftLeft/SHIFT RSHIFT/ShiftRight
    LALT/AltLeft/ALT RALT/AltRight LCONTROL/ControlLeft/CTRL RCONTROL/ControlRight/RCTRL
    LWIN/MetaLeft RWIN/MetaRight APP/ContextMenu UP/ArrowUp/UPARROW LEFT/ArrowLeft/LEFTARROW
    DOWN/ArrowDown/DOWNARROW RIGHT/ArrowRight/RIGHTARROW`),
  ...series([..."123456789", "10", "11", "12"], (number) => `F${number}/F${number}`),
  ...keys("CAPSLOCKTOGGLE/ NUMLOCKTOGGLE/ SCROLLLOCKTOGGLE/"),
  mouse("LEFT", "Mouse0", "MOUSE1"),
  mouse("RIGHT", "Mouse2", "MOUSE2"),
  mouse("MIDDLE", "Mouse1", "MOUSE3"),
  mouse("4", "Mouse3", "MOUSE4"),
  mouse("5", "Mouse4", "MOUSE5"),
  mouse("WHEEL_UP", "", "MWHEELUP"),
  mouse("WHEEL_DOWN", "", "MWHEELDOWN"),
];

const FIRST_MOUSE_BUTTON = BUTTONS.findIndex(({ constant }) => constant === "MOUSE_LEFT");

/** The `KEY_` and `MOUSE_` numbers. */
export function buttonConstants(): Record<string, number> {
  return {
    ...Object.fromEntries(BUTTONS.map(({ constant }, number) => [constant, number])),
    BUTTON_CODE_INVALID: -1,
    BUTTON_CODE_NONE: 0,
    // The rest are those of joysticks, which are never pressed here.
    BUTTON_CODE_LAST: 171,
    BUTTON_CODE_COUNT: 172,
    KEY_FIRST: 0,
    KEY_LAST: FIRST_MOUSE_BUTTON - 1,
    KEY_COUNT: FIRST_MOUSE_BUTTON,
    MOUSE_FIRST: FIRST_MOUSE_BUTTON,
    MOUSE_LAST: BUTTONS.length - 1,
    MOUSE_COUNT: BUTTONS.length - FIRST_MOUSE_BUTTON,
  };
}
