import { useState } from "react";

export default function Cart() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count} in the cart</button>;
}
