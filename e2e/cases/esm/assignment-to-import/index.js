import { value } from "./value.js";
import * as namespace from "./value.js";
for (const write of [() => (value = 2), () => value++, () => (namespace.value = 2)]) {
  try {
    write();
  } catch (error) {
    console.log(error.name, value);
  }
}
