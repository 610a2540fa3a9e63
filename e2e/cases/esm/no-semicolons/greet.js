export const ONE = 1
export function greet(name) { console.log(name, this) }
