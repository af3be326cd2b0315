"""Write docs/report.md, its pictures and docs/trust.md again: ``python docs/refresh.py``.

They are copies, for repository browsers, of the text in symid/publishing/text. Coq is not run for them,
so that they are the same on every machine.
"""

import shutil
from pathlib import Path

from symid.publishing import documents
from symid.publishing.documents import copy_of
from symid.publishing.review import reviewed

if __name__ == "__main__":
    docs, run = Path(__file__).parent, reviewed(coq=False)
    shutil.rmtree(docs / "report-pictures", ignore_errors=True)
    documents.write(run, docs / "report.md")
    (docs / "trust.md").write_text(copy_of(run, "trust"), encoding="utf-8")
