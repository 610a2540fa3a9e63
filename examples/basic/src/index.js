import { total } from "./cart.js";

const items = [
  { name: "tea", cents: 450 },
  { name: "scone", cents: 325 },
];

// The receipt's code becomes a file of its own, which is loaded only here.
import("./receipt.js").then(({ printReceipt }) => printReceipt(items, total(items)));
