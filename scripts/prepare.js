// npm runs this before packing, and when the package is installed from a git URL.
import { ensureBuilt } from "./checkout.js";

ensureBuilt();
