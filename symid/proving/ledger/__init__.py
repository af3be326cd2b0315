"""Every claim of the paper with its evidence. One list feeds pytest, the command line and the site."""
