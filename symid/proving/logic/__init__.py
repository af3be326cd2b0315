"""The trusted part: terms, the kernel, SMT-LIB and the solver process. It knows nothing of codes."""
