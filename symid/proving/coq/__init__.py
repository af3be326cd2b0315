"""The certificate: the exporter of kernel proofs to Coq, and the Coq files that are not generated.

Of all this, a reviewer must trust only theories/Statements.v. A fault in the exporter can make Coq reject a
true claim, and no more. To avoid trusting `compiler` to pass on Coq's answer, build an exported project.
"""
