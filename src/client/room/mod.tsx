import type { Page } from "../page/model/page.ts";

export function installRoom(_page: Page): void {}
