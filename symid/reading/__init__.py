"""Numbers, vectors and files as people write them. Nothing is evaluated.

``wordsfile`` reads a file of vertices in three steps, so that every cell is accounted for:

1. A format makes the text a table of ``cells``: ``lists``, ``delimited``, ``nested`` or ``drawings``.
2. ``roles`` says what each column is, and refuses one that may select rows.
3. ``meaning`` makes each row a vertex with a reading of yes, no or unknown.
"""
