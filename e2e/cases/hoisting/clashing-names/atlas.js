export const { value = "atlas value" } = {};
export class Map {
  kind = "atlas";
}
export function read() {
  return { value };
}
