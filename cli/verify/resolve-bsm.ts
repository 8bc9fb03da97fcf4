import type { ResolveHook } from "node:module";

/** Lets a module in any folder import "bsm", and get the very copy that is checking it. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, /^bsm(\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context);
