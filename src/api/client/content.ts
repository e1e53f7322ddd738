import { splitPath } from "../../storage/paths.ts";

/** Where the server offers a mod's sound or picture, such as `sound/bell.mp3`. */
export function contentUrl(path: string): string {
  const segments = splitPath(path.toWellFormed().toLowerCase()) ?? [];
  return `/content/${segments.map(encodeURIComponent).join("/")}`;
}
