/** Does nothing. A notebook may import it, but with the kernel that `deno task lab` starts, none needs to. */
export {};
