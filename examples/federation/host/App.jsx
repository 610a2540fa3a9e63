import { lazy, Suspense } from "react";
import { createRoot } from "react-dom/client";

const Closed = () => <p>The shop is closed.</p>;
const Cart = lazy(() => import("shop/Cart").catch(() => ({ default: Closed })));

createRoot(document.querySelector("main")).render(
  <Suspense fallback="Loading…">
    <h1>Host</h1>
    <Cart />
  </Suspense>,
);
