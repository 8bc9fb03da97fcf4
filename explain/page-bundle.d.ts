// scripts/bundle-page.js writes this module into dist/, from explain/page/.

export declare const script: string;
/** The script's SHA-256, in base 64. */
export declare const scriptHash: string;
export declare const style: string;
