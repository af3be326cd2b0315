"""The review of the paper: the text and the pictures that the site and the report share, and the report."""
