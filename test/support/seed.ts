import fc from "fast-check";

// Set BSM_TEST_SEED to try other cases than the ones that CI tries.
fc.configureGlobal({ seed: Number(process.env.BSM_TEST_SEED ?? 20170731) });
