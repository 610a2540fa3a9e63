const price = (cents) => (cents / 100).toFixed(2);

export function printReceipt(items, total) {
  for (const { name, cents } of items) console.log(`${name} ${price(cents)}`);
  console.log(`total ${price(total)}`);
}
