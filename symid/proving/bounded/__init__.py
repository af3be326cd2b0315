"""The bounded mode: deciding a formal statement on concrete values, without its proof."""
